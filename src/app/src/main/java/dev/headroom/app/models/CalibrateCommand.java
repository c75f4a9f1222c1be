package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "calibrate", description = "Parameters and fit, for whichever of rates and credit the files hold.")
public final class CalibrateCommand implements Runnable {
    /** The result for a market that has credit quotes but too few risk-free ones. */
    public record CreditOnly(String currency, LocalDate asOf, ModelFit credit, List<String> warnings) {}

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            description =
                    "real-world (default), from history; or risk-neutral, which fits rates.model to one date's swaptions.")
    private String measure = Measure.REAL_WORLD.toString();

    @Option(names = "--json", description = "Print the parameters as JSON.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Measure asked = measure();
        MarketHistory history = market.history(configuration);
        LocalDate date = asOf.in(history);
        if (asked == Measure.RISK_NEUTRAL) {
            RiskNeutralReport report = new RiskNeutralReport(history, date, configuration.model());
            report.warnings().forEach(Console::warn);
            Console.out(json ? Json.line(report.fields()) : report.text());
            return;
        }
        Calibrator.Result calibrated =
                new Calibrator(configuration.model()).calibrate(history, date, NamedValues.EMPTY);
        String title = history.currency() + " market on " + date;
        try {
            ModelParameters parameters = calibrated.parameters();
            print(parameters, title, parameters.rates(), parameters.credit(), parameters.warnings());
        } catch (WarmingUpException tooShort) {
            ModelFit credit = calibrated
                    .market()
                    .fit(FactorId.credit(history.currency()))
                    .orElseThrow(() -> tooShort)
                    .fit()
                    .required()
                    .warnedOf(history.day(date).orElseThrow().skipped());
            List<String> warnings = List.of("Rates are not calibrated: " + tooShort.getMessage());
            print(new CreditOnly(history.currency(), date, credit, warnings), title, null, credit, warnings);
        }
    }

    private Measure measure() {
        try {
            return Labels.parse(Measure.class, measure);
        } catch (BadInputException e) {
            throw new BadInputException("--measure: " + e.getMessage(), e);
        }
    }

    private void print(
            Object result, String title, @Nullable ModelFit rates, @Nullable ModelFit credit, List<String> warnings) {
        warnings.forEach(Console::warn);
        List<String> text = new ArrayList<>(List.of(title));
        if (rates != null) {
            rates.warnings().forEach(Console::warn);
            text.add(FitText.of("Rates", rates));
        }
        if (credit != null) {
            credit.warnings().forEach(Console::warn);
            text.add(FitText.of("Credit", credit));
        }
        Console.out(json ? Json.line(result) : String.join("\n\n", text));
    }
}
