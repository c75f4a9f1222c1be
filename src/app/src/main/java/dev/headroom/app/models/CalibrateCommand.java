package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.scenario.WholeMarket;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "calibrate", description = "Parameters and fit, for every curve, index and exchange rate in the files.")
public final class CalibrateCommand implements Runnable {
    /** The reporting currency's own rates and credit, as far as there is one and it has them. */
    public record Home(
            @Nullable String currency,
            LocalDate asOf,
            @Nullable ModelFit rates,
            @Nullable ModelFit credit,
            List<String> warnings) {}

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
        MarketsInFiles markets = MarketsInFiles.read(market, configuration);
        if (asked == Measure.RISK_NEUTRAL) {
            RiskNeutralReport report = new RiskNeutralReport(
                    markets.requiredHome(), asOf.in(markets.requiredHome()), configuration.model());
            report.warnings().forEach(Console::warn);
            Console.out(json ? Json.line(report.fields()) : report.text());
            return;
        }
        WholeMarket whole = markets.calibrated(asOf, configuration.model());
        FactorReport factors =
                new FactorReport(whole, markets.home().map(MarketHistory::currency), configuration.model());
        LocalDate date = whole.markets().stream()
                .map(CalibratedMarket::asOf)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (markets.home().isEmpty()) {
            BadInputException.require(
                    !factors.isEmpty(), "nothing can be calibrated: %s", String.join("; ", factors.warnings()));
            print(new Home(null, date, null, null, List.of()), null, factors);
            return;
        }
        MarketHistory history = markets.requiredHome();
        CalibratedMarket own = whole.markets().stream()
                .filter(calibrated -> calibrated.currency().equals(history.currency()))
                .findFirst()
                .orElseThrow();
        try {
            ModelParameters parameters = MarketJoin.of(own);
            print(
                    new Home(
                            own.currency(), own.asOf(), parameters.rates(), parameters.credit(), parameters.warnings()),
                    parameters,
                    factors);
        } catch (WarmingUpException tooShort) {
            ModelFit credit = own.fit(FactorId.credit(own.currency()))
                    .map(fit -> fit.fit()
                            .required()
                            .warnedOf(history.day(own.asOf()).orElseThrow().skipped()))
                    .orElse(null);
            if (credit == null && factors.isEmpty()) {
                throw tooShort;
            }
            boolean expected =
                    credit != null || own.fit(FactorId.rates(own.currency())).isPresent();
            print(
                    new Home(
                            own.currency(),
                            own.asOf(),
                            null,
                            credit,
                            expected ? List.of("Rates are not calibrated: " + tooShort.getMessage()) : List.of()),
                    null,
                    factors);
        }
    }

    private Measure measure() {
        try {
            return Labels.parse(Measure.class, measure);
        } catch (BadInputException e) {
            throw new BadInputException("--measure: " + e.getMessage(), e);
        }
    }

    private void print(Home home, @Nullable ModelParameters parameters, FactorReport factors) {
        List<String> warnings = Stream.concat(home.warnings().stream(), factors.warnings().stream())
                .toList();
        warnings.forEach(Console::warn);
        List<String> text = new ArrayList<>(
                List.of((home.currency() == null ? "Markets" : home.currency() + " market") + " on " + home.asOf()));
        ModelFit rates = home.rates();
        if (rates != null) {
            rates.warnings().forEach(Console::warn);
            text.add(FitText.of("Rates", rates));
        }
        ModelFit credit = home.credit();
        if (credit != null) {
            credit.warnings().forEach(Console::warn);
            text.add(FitText.of("Credit", credit));
        }
        text.addAll(factors.text());
        Map<String, Object> fields = new LinkedHashMap<>();
        Json.tree(parameters == null ? home : parameters).properties().stream()
                .filter(field -> parameters != null || !field.getValue().isNull())
                .forEach(field -> fields.put(field.getKey(), field.getValue()));
        fields.put("warnings", warnings);
        fields.putAll(factors.fields());
        Console.out(json ? Json.line(fields) : String.join("\n\n", text));
    }
}
