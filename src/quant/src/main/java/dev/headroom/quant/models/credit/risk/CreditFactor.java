package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.MarketDay;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.RatingSeries;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A currency's spreads, migration and default, by the {@link CreditModel} that {@code credit.model} chooses. */
public final class CreditFactor implements FactorModel, ObservedFactor, ProjectedFactor {
    private static final String VOLATILITY = "wideningVolatility";
    private static final String MOVES = "spreadMoves";
    private static final String PROPORTIONAL = "proportional";

    /** The 15% that is left is about what a distressed bond recovers in the worst years. */
    private static final double LARGEST_LOSS = 0.85;

    @Override
    public String kind() {
        return FactorId.CREDIT;
    }

    @Override
    public String risk() {
        return "spread";
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        return RatingSeries.observed(history);
    }

    @Override
    public FactorProjection projection(
            FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings) {
        return RatingProjection.ofRatings(fit.factor(), dynamics(fit, settings), request);
    }

    @Override
    public void check(Settings settings) {
        CreditModels.named(settings.section(CreditSettings.class).model());
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        MarketDay day = history.day(asOf).orElse(null);
        if (day == null) {
            return Calibration.of(List.of());
        }
        FactorId factor = FactorId.credit(history.currency());
        LocalDate quoted = day.lastCreditDate().orElse(null);
        // A book with credit risk also uses its currency's rates, so this is the date of its figure.
        LocalDate date = Stream.concat(
                        day.lastCreditDate().stream(), history.curve(asOf).map(DatedCurve::date).stream())
                .max(Comparator.naturalOrder())
                .orElse(asOf);
        CreditSettings own = settings.section(CreditSettings.class);
        List<DatedSpreads> spreads = history.spreads(asOf);
        try {
            return CreditModels.named(own.model())
                    .calibrate(spreads, date, own, settings.seed(), checkpoint)
                    .map(result -> {
                        Observations levels = SpreadLevel.of(spreads);
                        ModelFit model = withQuotes(withWidening(result.fit(), levels, own), day, date);
                        double seen = RateDependence.correlation(history.monthEndCurves(asOf), spreads);
                        FactorFit fit = linked(factor, quoted, reporting(model, "historicalRateCorrelation", seen), own)
                                .withSpreads(accepted(day, result.rejected()))
                                .withHistory(levels);
                        return new Calibration(List.of(fit), result.checkpoint());
                    })
                    .orElse(Calibration.of(List.of()));
        } catch (BadInputException e) {
            return new Calibration(List.of(FactorFit.of(factor, quoted, ModelFit.unavailable(e))), checkpoint);
        }
    }

    /** A market without credit quotes takes the built-in calibration, on which bonds that have a price can be valued. */
    @Override
    public Optional<FactorFit> resolve(FactorId wanted, SortedMap<FactorId, FactorFit> calibrated, Settings settings) {
        FactorFit fit = calibrated.get(wanted);
        if (fit != null) {
            return Optional.of(fit);
        }
        CreditSettings own = Keys.apply(
                settings.section(CreditSettings.class),
                Map.of(
                        "model",
                        CreditSettings.DEFAULTS.model(),
                        "estimator",
                        CreditSettings.Estimator.BUILT_IN.toString()));
        return CreditModels.named(own.model())
                .calibrate(List.of(), LocalDate.EPOCH, own, settings.seed(), NamedValues.EMPTY)
                .map(result -> linked(wanted, null, withWidening(result.fit(), Observations.NONE, own), own));
    }

    @Override
    public CreditRisk dynamics(FactorFit fit, Settings settings) {
        CreditSettings own = settings.section(CreditSettings.class);
        NamedValues parameters = fit.fit().required().parameters();
        // A fit that an earlier version stored has neither entry.
        double volatility = parameters.numbers().getOrDefault(VOLATILITY, SpreadLevel.PRIOR_VOLATILITY);
        CreditRisk.Moves moves = new CreditRisk.Moves(
                new Widening(0, volatility, 0, LARGEST_LOSS, true),
                new CorporateBase(),
                PROPORTIONAL.equals(parameters.labels().get(MOVES)),
                own.rateCorrelation() == null);
        return new CreditRisk(
                CreditModels.named(fit.fit().model()).dynamics(fit.fit()), fit.spreads(), moves, Clustering.of(own));
    }

    /** Whether a fit rests on the built-in calibration and no quotes, so that it cannot say what any bond is worth. */
    public static boolean knowsNoSpreads(ModelFit fit) {
        Map<String, String> report = fit.fit().labels();
        return CreditSettings.Estimator.BUILT_IN.toString().equals(report.get("estimator"))
                && !report.containsKey(ModelParameters.LAST_QUOTED);
    }

    private static FactorFit linked(
            FactorId factor, @Nullable LocalDate quoted, ModelFit model, CreditSettings settings) {
        double correlation = Objects.requireNonNullElse(settings.rateCorrelation(), 0.0);
        return FactorFit.of(factor, quoted, model)
                .withCorrelations(List.of(new Correlation(FactorId.rates(factor.currency()), factor, correlation)));
    }

    private static ModelFit withWidening(ModelFit fit, Observations levels, CreditSettings settings) {
        NamedValues parameters = fit.parameters()
                .with(
                        VOLATILITY,
                        Objects.requireNonNullElseGet(
                                settings.wideningVolatility(), () -> SpreadLevel.volatility(levels)))
                .with(MOVES, settings.movesInProportion() ? PROPORTIONAL : "model");
        return new ModelFit(fit.model(), parameters, fit.state(), fit.fit(), fit.warnings());
    }

    private static ModelFit reporting(ModelFit fit, String name, double value) {
        return new ModelFit(
                fit.model(), fit.parameters(), fit.state(), fit.fit().with(name, value), fit.warnings());
    }

    private static List<Spread> accepted(MarketDay day, List<Spread> rejected) {
        return day.ratings().stream()
                .flatMap(rating -> rating.spreads(true).stream())
                .filter(spread -> !rejected.contains(spread))
                .toList();
    }

    /** The fit with the date of the latest quotes under it, and what is wrong with them. */
    private static ModelFit withQuotes(ModelFit fit, MarketDay day, LocalDate asOf) {
        NamedValues dated = day.lastCreditDate()
                .map(date -> fit.fit().with(ModelParameters.LAST_QUOTED, date.toString()))
                .orElse(fit.fit());
        return new ModelFit(fit.model(), fit.parameters(), fit.state(), dated, fit.warnings())
                .warnedOf(DataWarnings.ofCredit(day, asOf));
    }
}
