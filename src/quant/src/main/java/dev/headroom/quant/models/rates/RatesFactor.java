package dev.headroom.quant.models.rates;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A currency's risk-free curve, moved by the {@link RateModel} that {@code rates.model} chooses. */
public final class RatesFactor implements FactorModel, ObservedFactor, ProjectedFactor {
    /** The history of a curve that comes before the first figure. */
    public static final int MONTH_ENDS_NEEDED = 36;

    @Override
    public String kind() {
        return FactorId.RATES;
    }

    @Override
    public String risk() {
        return "rates";
    }

    @Override
    public void check(Settings settings) {
        RateModels.named(settings.section(RatesSettings.class).model());
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        List<DatedCurve> monthEnds = history.monthEndCurves(asOf);
        if (monthEnds.isEmpty()) {
            return Calibration.of(List.of());
        }
        ModelFit fit = fit(history.currency(), CurveName.RISK_FREE, monthEnds, settings);
        DatedCurve today = monthEnds.get(monthEnds.size() - 1);
        return Calibration.of(List.of(FactorFit.of(FactorId.rates(history.currency()), today.date(), fit)
                .withCurve(today)
                .withHistory(levels(monthEnds, history::curve))
                .withWarnings(DataWarnings.ofRates(history.day(asOf).orElseThrow()))));
    }

    @Override
    public RateDynamics dynamics(FactorFit fit, Settings settings) {
        return RateModels.dynamics(fit.fit(), requireNonNull(fit.curve()), settings);
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        return CurveSeries.observed(
                FactorId.rates(history.currency()),
                "risk-free rates",
                CurveName.RISK_FREE,
                history.monthEndCurves(history.latestDate()),
                history);
    }

    @Override
    public FactorProjection projection(
            FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings) {
        return new CurveProjection(
                RateModels.projection(fit.fit(), requireNonNull(fit.curve()), settings, request.grid()),
                Optional.of(new FactorProjection.Column(request.named(fit.factor(), "deflator"), false)),
                request.curve(fit.factor(), "zero"));
    }

    /** The curve's level at each month-end and on its latest dates, from which its dependence on other factors is estimated. */
    static Observations levels(List<DatedCurve> monthEnds, Function<LocalDate, Optional<DatedCurve>> curveOn) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        monthEnds.forEach(curve -> levels.put(curve.date(), level(curve.curve())));
        Optional<DatedCurve> recent = curveOn.apply(levels.lastKey());
        for (int count = 0; count < Observations.RECENT && recent.isPresent(); count++) {
            levels.put(recent.get().date(), level(recent.get().curve()));
            recent = curveOn.apply(recent.get().date().minusDays(1));
        }
        return Observations.of(levels);
    }

    private static double level(ZeroCurve curve) {
        return (curve.zeroRate(2) + curve.zeroRate(5) + curve.zeroRate(10)) / 3;
    }

    /** The rate model of a curve's month-ends, of which there is at least one. */
    static ModelFit fit(String currency, CurveName curve, List<DatedCurve> monthEnds, Settings settings) {
        RatesSettings own = settings.section(RatesSettings.class);
        LocalDate last = monthEnds.get(monthEnds.size() - 1).date();
        int ended = monthEnds.size() - (last.isBefore(MonthEnds.lastWeekday(last)) ? 1 : 0);
        long span = ChronoUnit.MONTHS.between(YearMonth.from(monthEnds.get(0).date()), YearMonth.from(last));
        return Math.max(ended, span) < MONTH_ENDS_NEEDED
                ? ModelFit.unavailable(tooShort(currency, curve, ended, last))
                : ModelFit.attempt(() -> RateModels.named(own.model()).calibrate(monthEnds, own));
    }

    public static WarmingUpException tooShort(String currency, long monthEnds, LocalDate asOf) {
        return tooShort(currency, CurveName.RISK_FREE, monthEnds, asOf);
    }

    private static WarmingUpException tooShort(String currency, CurveName curve, long monthEnds, LocalDate asOf) {
        return new WarmingUpException(
                "the " + currency + " market has " + monthEnds + " month-ends of " + curve + " quotes up to " + asOf
                        + ", and the rate model needs " + MONTH_ENDS_NEEDED
                        + ", or as many months between the first date and the last;"
                        + " add earlier history or choose a later date");
    }
}
