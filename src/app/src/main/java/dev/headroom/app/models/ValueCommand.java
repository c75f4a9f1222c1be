package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.figures.FigureText;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.pricing.appraisal.Appraisal;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.pricing.appraisal.Appraisers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "value", description = "Today's value of a with-profit policy or loan described in YAML.")
public final class ValueCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The terms, in YAML. Name it before --market.")
    private Path file = Path.of("");

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    /** Calibrates when first asked, since terms that give their parameters need no history. */
    private static final class Calibration implements Supplier<ModelParameters> {
        private final Settings settings;
        private final MarketHistory history;
        private final LocalDate date;
        private @Nullable ModelParameters parameters;

        Calibration(Settings settings, MarketHistory history, LocalDate date) {
            this.settings = settings;
            this.history = history;
            this.date = date;
        }

        @Override
        public ModelParameters get() {
            if (parameters == null) {
                parameters = new Calibrator(settings)
                        .calibrate(history, date, NamedValues.EMPTY)
                        .parameters();
            }
            return parameters;
        }

        List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (parameters != null) {
                warnings.addAll(parameters.warnings());
                warnings.addAll(parameters.rates().warnings());
            }
            return warnings;
        }
    }

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Settings model = configuration.model();
        Map<String, String> terms = SettingsFiles.read(file);
        MarketHistory history = market.history(configuration);
        LocalDate date = asOf.in(history);
        DatedCurve curve = history.curve(date)
                .orElseThrow(() -> new BadInputException("the " + history.currency()
                        + " market has no risk-free quotes up to " + date + "; add them, or choose a later date"));
        Calibration calibration = new Calibration(model, history, date);
        Appraisal appraisal;
        try {
            appraisal = Appraisers.appraise(
                    terms, new AppraisalMarket(curve, model, calibration, SwaptionMarket.of(history, date, model)));
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        List<String> warnings = calibration.warnings();
        if (warnings.isEmpty() && !curve.date().equals(date)) {
            warnings.add("The latest risk-free curve is that of " + curve.date());
        }
        warnings.addAll(appraisal.warnings());
        warnings.forEach(Console::warn);
        Console.out(
                json
                        ? Json.line(fields(appraisal, history.currency(), date, model, warnings))
                        : text(appraisal, history.currency(), date, model));
    }

    private static Map<String, Object> fields(
            Appraisal appraisal, String currency, LocalDate date, Settings model, List<String> warnings) {
        Map<String, Object> fields = new LinkedHashMap<>(appraisal.details().labels());
        fields.putAll(appraisal.details().numbers());
        fields.putAll(appraisal.details().vectors());
        fields.put("value", appraisal.value());
        fields.put("standardError", appraisal.standardError());
        fields.put("currency", currency);
        fields.put("asOf", date);
        fields.put("scenarios", model.scenarios());
        fields.put("seed", model.seed());
        fields.put("warnings", warnings);
        return fields;
    }

    private String text(Appraisal appraisal, String currency, LocalDate date, Settings model) {
        List<String> lines = new ArrayList<>(List.of(
                String.format(
                        Locale.ROOT,
                        "%s on %s, in %s, from %,d scenarios",
                        file.getFileName(),
                        date,
                        currency,
                        model.scenarios()),
                "",
                FigureText.row("Value", FigureText.amount(appraisal.value())),
                FigureText.row("Standard error", FigureText.amount(appraisal.standardError())),
                ""));
        FitText.add(lines, "Details", appraisal.details());
        return String.join("\n", lines);
    }
}
