package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;

/** The factors of one {@link LevelKind}: one for each series of that kind in a market. */
public final class LevelFactor implements FactorModel, ObservedFactor, ProjectedFactor {
    /** The words that mark a warning of a step too large for a market, which the warning lists by date. */
    public static final String STEP_WARNING = "It may be rebased or inverted";

    public static final LevelFactor EQUITY =
            new LevelFactor(LevelKind.EQUITY, "equity", new LevelRecipe(-0.15, 0, true), LevelSettings::equity, 2);
    public static final LevelFactor PROPERTY =
            new LevelFactor(LevelKind.PROPERTY, "property", new LevelRecipe(0, 0, false), LevelSettings::property, 1.3);
    public static final LevelFactor FX =
            new LevelFactor(LevelKind.FX, "currency", new LevelRecipe(0, 0, true), LevelSettings::fx, 1.3);
    public static final LevelFactor CPI =
            new LevelFactor(LevelKind.CPI, "inflation", new LevelRecipe(0.15, 0.8, false), LevelSettings::cpi, 1.1);

    /** Two legs of a cross with different holidays still share one of a month's last three days. */
    private static final int RATES_OF_A_MONTH = 3;

    /** A quarter of weekdays, in which a leg that has fallen behind finds the other's rate of its last day. */
    private static final int LATEST_RATES = 66;

    /** Ten years of weekdays, on any of which a position may have been valued. All of a long history would not fit an event. */
    private static final int LATEST_PRICES = 2610;

    private final LevelKind kind;
    private final String risk;
    private final LevelRecipe recipe;
    private final Function<LevelSettings, LevelSettings.Prior> prior;

    /** A step by more than this factor is flagged. */
    private final double largestStep;

    private LevelFactor(
            LevelKind kind,
            String risk,
            LevelRecipe recipe,
            Function<LevelSettings, LevelSettings.Prior> prior,
            double largestStep) {
        this.kind = kind;
        this.risk = risk;
        this.recipe = recipe;
        this.prior = prior;
        this.largestStep = largestStep;
    }

    @Override
    public String kind() {
        return kind.toString();
    }

    @Override
    public String risk() {
        return risk;
    }

    @Override
    public void check(Settings settings) {
        LevelSettings own = settings.section(LevelSettings.class);
        own.overrides().forEach(given -> FactorModel.of(given.factor()));
        own.breaks().forEach(rebasing -> FactorModel.of(rebasing.factor()));
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        LevelSettings own = settings.section(LevelSettings.class);
        List<FactorFit> fits = new ArrayList<>();
        history.levels(kind, asOf).forEach((name, levels) -> {
            FactorId factor = new FactorId(history.currency(), kind(), name);
            LevelSeries series = LevelSeries.of(levels).chained(own.breaksOf(factor));
            fits.add(fit(
                    factor,
                    series,
                    series.stepWarning(factor, largestStep).stream().toList(),
                    own));
        });
        return Calibration.of(fits);
    }

    @Override
    public LevelDynamics dynamics(FactorFit fit, Settings settings) {
        return LevelDynamics.of(fit.fit());
    }

    /** An exchange rate by its best route, if it has one. An index without history takes the prior. */
    @Override
    public Optional<FactorFit> resolve(FactorId wanted, SortedMap<FactorId, FactorFit> calibrated, Settings settings) {
        LevelSettings own = settings.section(LevelSettings.class);
        FactorFit quoted = calibrated.get(wanted);
        if (kind == LevelKind.FX) {
            return new ExchangeRoutes(calibrated, own)
                    .best(wanted)
                    .map(route -> quoted == null
                            ? fit(wanted, route.rates(), route.warnings(), own)
                            : quoted.withFit(quoted.fit().warnedOf(route.warnings())));
        }
        return Optional.of(quoted == null ? withoutHistory(wanted, own) : quoted);
    }

    @Override
    public double change(double from, double to) {
        return Math.log(to / from);
    }

    @Override
    public boolean drawsOn(FactorId wanted, String marketCurrency) {
        return kind == LevelKind.FX || wanted.currency().equals(marketCurrency);
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        String group = switch (kind) {
            case EQUITY, PROPERTY -> kind();
            case FX -> "exchange rates";
            case CPI -> "price indices";
        };
        List<History> observed = new ArrayList<>();
        history.levels(kind, history.latestDate()).forEach((name, levels) -> {
            FactorId factor = new FactorId(history.currency(), kind(), name);
            LevelSeries series = LevelSeries.of(levels)
                    .chained(settings.section(LevelSettings.class).breaksOf(factor));
            observed.add(new History(
                    ForecastSeries.ofLevel(factor, group), series.thinned(1, 1).observations(), levels.firstKey()));
        });
        return observed;
    }

    @Override
    public FactorProjection projection(
            FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings) {
        return LevelProjection.of(fit, kind, request, projected);
    }

    private FactorFit fit(FactorId factor, LevelSeries series, List<String> warnings, LevelSettings settings) {
        // An exchange rate is fitted to what every route to it has, so that they all give one fit.
        ModelFit fit = recipe.fit(
                factor, kind == LevelKind.FX ? series.thinned(1, 1) : series, prior.apply(settings), settings);
        LevelSeries kept = switch (kind) {
            case EQUITY, PROPERTY -> series.thinned(1, LATEST_PRICES);
            case FX -> series.thinned(RATES_OF_A_MONTH, LATEST_RATES);
            case CPI -> series.thinned(1, Observations.RECENT);
        };
        NamedValues report = fit.fit().with(LevelRecipe.OBSERVATIONS, series.size());
        return FactorFit.of(
                        factor,
                        series.date(series.size() - 1),
                        new ModelFit(fit.model(), fit.parameters(), fit.state(), report, warnings))
                .withHistory(kept.observations());
    }

    private FactorFit withoutHistory(FactorId factor, LevelSettings settings) {
        ModelFit fit = recipe.fit(factor, LevelSeries.EMPTY, prior.apply(settings), settings);
        LevelDynamics dynamics = LevelDynamics.of(fit);
        String warning = String.format(
                Locale.ROOT,
                "%s %s, so it takes %s: a volatility of %.1f%% and a drift of %.1f%% a year",
                factor,
                factor.name().isEmpty() ? "names no index" : "has no history",
                settings.given(factor).volatility() == null ? "the prior for " + kind : "its override",
                100 * dynamics.volatility(),
                100 * dynamics.drift());
        return FactorFit.of(factor, null, fit.warnedOf(List.of(warning)));
    }
}
