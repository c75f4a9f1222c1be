package dev.headroom.quant.models.credit.sovereign;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.CurveHistory;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.risk.Clustering;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import dev.headroom.quant.models.credit.risk.RatingProjection;
import dev.headroom.quant.models.credit.risk.SpreadBase;
import dev.headroom.quant.models.credit.risk.Widening;
import dev.headroom.quant.models.levels.LevelDynamics;
import dev.headroom.quant.models.levels.LevelRecipe;
import dev.headroom.quant.models.levels.LevelSeries;
import dev.headroom.quant.models.levels.LevelSettings;
import dev.headroom.quant.models.rates.CurveSeries;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The spreads of each state that a market quotes, and the migration and default of the bonds that it owes. */
public final class SovereignFactor implements FactorModel, ObservedFactor, ProjectedFactor {
    /** The level that moves in proportion is the spread plus this, so that a spread of zero or just below can move. */
    private static final double SHIFT = 0.005;

    private static final double LOWEST_LEVEL = 0.001;
    private static final double LEVEL_TENOR = 10;
    private static final LevelRecipe RECIPE = new LevelRecipe(0.15, 0, false);

    /** A price stops falling at 30%, about what a default in a bad year recovers. */
    private static final double LARGEST_LOSS = 0.7;

    /** Beyond any maturity, so that the curve is never left to a model. */
    private static final double FURTHEST_TENOR = 200;

    /** Without a curve, only a bond's price can show a spread; one that shows none has none to move. */
    private record Base(boolean hasCurve) implements SpreadBase {
        @Override
        public double ofRise(Rating rating, double spread) {
            return hasCurve || spread != 0 ? level(spread) : 0;
        }

        @Override
        public double ofFall(Rating rating, double spread) {
            return ofRise(rating, spread);
        }
    }

    @Override
    public String kind() {
        return FactorId.SOVEREIGN;
    }

    @Override
    public String risk() {
        return "spread";
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        return Calibration.of(states(history)
                .filter(curves -> curves.curve(asOf).isPresent())
                .map(curves -> fit(factorOf(history, curves), curves, asOf, settings.section(LevelSettings.class)))
                .toList());
    }

    /** A state without a curve takes the prior. */
    @Override
    public Optional<FactorFit> resolve(FactorId wanted, SortedMap<FactorId, FactorFit> calibrated, Settings settings) {
        LevelSettings own = settings.section(LevelSettings.class);
        return Optional.ofNullable(calibrated.get(wanted))
                .or(() -> Optional.of(
                        FactorFit.of(wanted, null, RECIPE.fit(wanted, LevelSeries.EMPTY, own.sovereign(), own))));
    }

    @Override
    public CreditRisk dynamics(FactorFit fit, Settings settings) {
        CreditSettings credit = settings.section(CreditSettings.class);
        LevelDynamics law = LevelDynamics.of(fit.fit());
        boolean hasCurve = !fit.spreads().isEmpty();
        ZeroCurve curve = hasCurve
                ? new ZeroCurve(
                        fit.spreads().stream().map(Spread::tenor).toList(),
                        fit.spreads().stream().map(Spread::spread).toList())
                : ZeroCurve.flat(0);
        List<Spread> quotes = !hasCurve
                ? List.of()
                : Rating.SCALE.stream()
                        .flatMap(rating -> Stream.concat(curve.tenors().stream(), Stream.of(FURTHEST_TENOR))
                                .map(tenor -> new Spread(rating, tenor, curve.zeroRate(tenor))))
                        .toList();
        return new CreditRisk(
                new SovereignMigration(curve, credit.migration() != CreditSettings.Migration.NONE),
                quotes,
                new CreditRisk.Moves(
                        new Widening(law.drift(), law.volatility(), law.skew(), LARGEST_LOSS, false),
                        new Base(hasCurve),
                        true,
                        true),
                // A state is its own factor, and its recoveries are those of the tables.
                new Clustering(credit.assetCorrelation(), 0, 0, 0));
    }

    @Override
    public double change(double from, double to) {
        return Math.log(to / from);
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        return states(history)
                .flatMap(curves -> CurveSeries.observed(
                        factorOf(history, curves),
                        "sovereign spreads",
                        curves.name(),
                        curves.monthEnds(history.latestDate()),
                        history)
                        .stream())
                .toList();
    }

    @Override
    public FactorProjection projection(
            FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings) {
        return RatingProjection.ofState(fit.factor(), dynamics(fit, settings), request);
    }

    private static FactorFit fit(FactorId factor, CurveHistory curves, LocalDate asOf, LevelSettings settings) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        Consumer<DatedCurve> add =
                dated -> levels.put(dated.date(), level(dated.curve().zeroRate(LEVEL_TENOR)));
        curves.monthEnds(asOf).forEach(add);
        DatedCurve today = curves.curve(asOf).orElseThrow();
        Stream.iterate(
                        Optional.of(today),
                        Optional::isPresent,
                        later -> curves.curve(later.orElseThrow().date().minusDays(1)))
                .limit(Observations.RECENT)
                .flatMap(Optional::stream)
                .forEach(add);
        LevelSeries series = LevelSeries.of(levels).chained(settings.breaksOf(factor));
        ZeroCurve curve = today.curve();
        return FactorFit.of(factor, today.date(), RECIPE.fit(factor, series, settings.sovereign(), settings))
                .withSpreads(curve.tenors().stream()
                        .map(tenor -> new Spread(Rating.GOV, tenor, curve.zeroRate(tenor)))
                        .toList())
                .withHistory(series.observations())
                .withWarnings(curves.warnings(asOf));
    }

    private static double level(double spread) {
        return Math.max(spread + SHIFT, LOWEST_LEVEL);
    }

    private static Stream<CurveHistory> states(MarketHistory history) {
        return history.otherCurves().stream().filter(curves -> curves.name().isSovereign());
    }

    private static FactorId factorOf(MarketHistory history, CurveHistory curves) {
        return FactorId.sovereign(history.currency(), curves.name().country());
    }
}
