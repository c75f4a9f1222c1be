package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.scenario.ScenarioProjection;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scenarios", description = "Writes deflators, zero curves and spreads by scenario and year, as CSV.")
public final class ScenariosCommand implements Runnable {
    /** One block of scenarios is held at a time; this many numbers in each of them make 164 MB. */
    private static final int MOST_NUMBERS_A_SCENARIO = 20_000;

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--measure", paramLabel = "MEASURE", description = "real-world (default) or risk-neutral.")
    private String measure = Measure.REAL_WORLD.toString();

    @Option(names = "--years", paramLabel = "N", description = "Yearly steps, from 1 to 100 (default: 50).")
    private int years = 50;

    @Option(
            names = "--tenors",
            split = ",",
            paramLabel = "TENOR",
            defaultValue = "1y,2y,3y,5y,10y,20y,30y",
            description = "The maturities of the curves (default: ${DEFAULT-VALUE}).")
    private List<String> tenors = List.of();

    @Option(
            names = "--ratings",
            split = ",",
            paramLabel = "RATING",
            description = "The ratings whose spreads are written, or none (default: those that the market quotes).")
    private @Nullable List<String> ratings;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The CSV file to write.")
    private Path out = Path.of("");

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        List<Tenor> maturities = flag(
                "--tenors",
                () -> tenors.stream().map(Tenor::parse).distinct().sorted().toList());
        ProjectionGrid grid = new ProjectionGrid(
                flag("--measure", () -> Labels.parse(Measure.class, measure)),
                years,
                maturities.stream().map(Tenor::years).toList());
        MarketHistory history = market.history(configuration);
        LocalDate date = asOf.in(history);
        ModelParameters parameters = new Calibrator(configuration.model())
                .parameters(Scope.ofMarket(history.currency()), List.of(history), date);
        if (grid.measure() == Measure.RISK_NEUTRAL) {
            parameters = SwaptionMarket.riskNeutral(parameters, List.of(history), date);
        }
        write(parameters, grid, maturities, configuration);
    }

    private void write(
            ModelParameters parameters, ProjectionGrid grid, List<Tenor> maturities, Configuration configuration) {
        List<Rating> rated = flag("--ratings", () -> ratings(parameters));
        ScenarioProjection projection = new ScenarioProjection(parameters, grid, rated);
        BadInputException.require(
                (years + 1L) * projection.columns() <= MOST_NUMBERS_A_SCENARIO,
                "%d rows of %d columns are over %,d numbers a scenario; ask for fewer years, tenors or ratings",
                years + 1,
                projection.columns(),
                MOST_NUMBERS_A_SCENARIO);
        warn(parameters, grid, rated);

        int scenarios = configuration.model().scenarios();
        ScenarioFile file = new ScenarioFile(projection, maturities, rated);
        Console.note(String.format(
                Locale.ROOT,
                "Writing %,d %s scenarios of %d years from %s under %s (parameters %s, seed %d) to %s, about %,d MB",
                scenarios,
                grid.measure(),
                years,
                parameters.asOf(),
                parameters.rates().model() + (SwaptionMarket.isFit(parameters.rates()) ? ", fitted to swaptions" : ""),
                parameters.fingerprint(),
                configuration.model().seed(),
                out,
                1 + file.bytesPerRow() * (years + 1L) * scenarios / 1_000_000));
        try (Progress progress = Console.progress("Scenarios", scenarios)) {
            file.write(out, scenarios, progress::stepTo);
        }
    }

    private List<Rating> ratings(ModelParameters parameters) {
        if (ratings == null) {
            List<Rating> quoted = quoted(parameters);
            return parameters.credit() == null ? List.of() : quoted.isEmpty() ? Rating.SCALE : quoted;
        }
        if (ratings.size() == 1 && ratings.get(0).equalsIgnoreCase("none")) {
            return List.of();
        }
        return ratings.stream()
                .map(ScenariosCommand::rating)
                .distinct()
                .sorted()
                .toList();
    }

    private static Rating rating(String label) {
        return Rating.SCALE.stream()
                .filter(rating -> rating.toString().equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("'" + label + "' is not one of " + Rating.SCALE + ", or none"));
    }

    private static List<Rating> quoted(ModelParameters parameters) {
        return parameters.spreads().stream().map(Spread::rating).distinct().toList();
    }

    private static void warn(ModelParameters parameters, ProjectionGrid grid, List<Rating> rated) {
        parameters.warnings().forEach(Console::warn);
        parameters.rates().warnings().forEach(Console::warn);
        ModelFit credit = parameters.credit();
        if (credit != null && !rated.isEmpty()) {
            credit.warnings().forEach(Console::warn);
        }
        List<Rating> modelled = rated.stream()
                .filter(rating -> !quoted(parameters).contains(rating))
                .toList();
        if (!modelled.isEmpty()) {
            Console.warn("No quotes for " + modelled + ", which start from the model's spread curves");
        }
        double quoted = parameters.riskFree().longestTenor();
        if (grid.years() + grid.tenors().get(grid.tenors().size() - 1) > quoted) {
            Console.note(String.format(Locale.ROOT, "Beyond %.0f years today's curve is extrapolated", quoted));
        }
    }

    private static <T> T flag(String name, Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }
}
