package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.scenario.ScenarioProjection;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scenarios",
        description = "Writes deflators, curves, spreads, indices and exchange rates by scenario and year, as CSV.")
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
        List<Rating> rated = ratings == null ? null : flag("--ratings", () -> ratings(Objects.requireNonNull(ratings)));
        MarketsInFiles markets = MarketsInFiles.read(market, configuration);
        String currency = markets.requiredHome().currency();
        ModelParameters parameters =
                markets.calibrated(asOf, configuration.model()).parameters(currency);
        if (grid.measure() == Measure.RISK_NEUTRAL) {
            parameters = SwaptionMarket.riskNeutral(parameters, markets.all(), asOf.last());
        }
        BadInputException.require(
                rated == null
                        || rated.isEmpty()
                        || parameters.fits().stream()
                                .anyMatch(fit -> fit.factor().kind().equals(FactorId.CREDIT)),
                "the %s market has no credit quotes, so it has no spreads to project",
                currency);
        write(parameters, new ProjectionRequest(currency, grid.measure(), years, maturities, rated), configuration);
    }

    private void write(ModelParameters parameters, ProjectionRequest request, Configuration configuration) {
        ScenarioProjection projection = new ScenarioProjection(parameters, request);
        int columns = projection.columns().size();
        BadInputException.require(
                (years + 1L) * columns <= MOST_NUMBERS_A_SCENARIO,
                "%d rows of %d columns are over %,d numbers a scenario; ask for fewer years, tenors or ratings",
                years + 1,
                columns,
                MOST_NUMBERS_A_SCENARIO);
        projection.warnings().forEach(Console::warn);
        double quoted = parameters.riskFree().longestTenor();
        if (years + request.tenors().get(request.tenors().size() - 1).years() > quoted) {
            Console.note(String.format(Locale.ROOT, "Beyond %.0f years today's curve is extrapolated", quoted));
        }
        int scenarios = configuration.model().scenarios();
        ScenarioFile file = new ScenarioFile(projection);
        Console.note(String.format(
                Locale.ROOT,
                "Writing %,d %s scenarios of %d years from %s under %s (parameters %s, seed %d) to %s, about %,d MB",
                scenarios,
                request.measure(),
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

    private static List<Rating> ratings(List<String> ratings) {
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

    private static <T> T flag(String name, Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }
}
