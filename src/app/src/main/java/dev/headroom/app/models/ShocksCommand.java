package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.backtest.Shock;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.BondPrice;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "shocks",
        description = "The model's 99.5%% one-year shocks by curve and maturity, beside the standard formula's.")
public final class ShocksCommand implements Runnable {
    private static final String ROW = "%-11s %6s %9s %8s %8s %10s %8s %10s %8s";

    /** What the command prints as JSON. */
    public record Report(
            String currency,
            LocalDate asOf,
            int scenarios,
            List<Shock> shocks,
            List<BondPrice> bondPrices,
            List<String> warnings) {}

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--bond-prices", description = "Add the mean and the 97%% interval of zero-bond prices in a year.")
    private boolean bondPrices;

    @Option(names = "--json", description = "Print the shocks as JSON.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Settings model = configuration.model();
        MarketHistory history = market.history(configuration);
        ModelParameters parameters = new Calibrator(model)
                .calibrate(history, asOf.in(history), NamedValues.EMPTY)
                .parameters();
        List<Rating> ratings = parameters.credit() == null ? List.of() : Rating.SCALE;
        Report report = new Report(
                parameters.currency(),
                parameters.asOf(),
                model.scenarios(),
                Shock.all(parameters, ratings),
                bondPrices
                        ? BondPrice.inAYear(
                                RateModels.dynamics(parameters),
                                parameters.riskFree().curve(),
                                model.seed(),
                                model.scenarios())
                        : List.of(),
                warnings(parameters, ratings));
        report.warnings().forEach(Console::warn);
        Console.out(json ? Json.line(report) : text(report));
    }

    private static List<String> warnings(ModelParameters parameters, List<Rating> ratings) {
        List<String> warnings = new ArrayList<>(parameters.warnings());
        parameters.fits().forEach(fit -> warnings.addAll(fit.fit().warnings()));
        List<Rating> modelled = ratings.stream()
                .filter(rating -> parameters.spreads().stream().noneMatch(quote -> quote.rating() == rating))
                .toList();
        if (!modelled.isEmpty()) {
            warnings.add("No quotes for " + modelled + ", whose spreads are the model's");
        }
        return warnings;
    }

    private static String text(Report report) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s market on %s: one-year shocks at 99.5%%, in basis points, from %,d scenarios",
                report.currency(),
                report.asOf(),
                report.scenarios()));
        lines.add("");
        lines.add(String.format(Locale.ROOT, "%28s %17s %19s %19s", "", "Model", "Standard formula", "From 2027"));
        lines.add(String.format(
                Locale.ROOT, ROW, "Curve", "Tenor", "Today, %", "down", "up", "down", "up", "down", "up"));
        CurveName last = CurveName.RISK_FREE;
        for (Shock shock : report.shocks()) {
            if (!shock.curve().equals(last)) {
                lines.add("");
            }
            last = shock.curve();
            lines.add(String.format(
                    Locale.ROOT,
                    ROW,
                    shock.curve(),
                    shock.tenor(),
                    String.format(Locale.ROOT, "%.2f", shock.currentPct()),
                    bp(shock.downBp()),
                    bp(shock.upBp()),
                    bp(shock.standardDownBp()),
                    bp(shock.standardUpBp()),
                    bp(shock.standard2027DownBp()),
                    bp(shock.standard2027UpBp())));
        }
        if (!report.bondPrices().isEmpty()) {
            lines.addAll(List.of(
                    "",
                    "Zero-bond prices in a year, by the years then left",
                    "",
                    String.format(
                            Locale.ROOT,
                            "%6s %9s %9s %10s %9s %9s",
                            "Years",
                            "Today",
                            "Mean",
                            "Deviation",
                            "1.5%",
                            "98.5%")));
            report.bondPrices()
                    .forEach(price -> lines.add(String.format(
                            Locale.ROOT,
                            "%6d %9.4f %9.4f %10.4f %9.4f %9.4f",
                            price.years(),
                            price.today(),
                            price.mean(),
                            price.deviation(),
                            price.low(),
                            price.high())));
        }
        return String.join("\n", lines);
    }

    private static String bp(@Nullable Double shock) {
        return shock == null ? "" : Long.toString(Math.round(shock));
    }
}
