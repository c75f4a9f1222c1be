package dev.headroom.quant.models.rates;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A currency's risk-free curve, moved by the {@link RateModel} that {@code rates.model} chooses. */
public final class RatesFactor implements FactorModel {
    /** The month-ends of risk-free curves that come before the first figure. */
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
        RatesSettings own = settings.section(RatesSettings.class);
        ModelFit fit = ModelFit.attempt(() -> {
            requireWarm(history.currency(), monthEnds, asOf);
            return RateModels.named(own.model()).calibrate(monthEnds, own);
        });
        DatedCurve today = monthEnds.get(monthEnds.size() - 1);
        return Calibration.of(List.of(FactorFit.of(FactorId.rates(history.currency()), today.date(), fit)
                .withCurve(today)
                .withHistory(levels(history, monthEnds))
                .withWarnings(DataWarnings.ofRates(history.day(asOf).orElseThrow()))));
    }

    @Override
    public RateDynamics dynamics(FactorFit fit, Settings settings) {
        return RateModels.dynamics(fit.fit(), requireNonNull(fit.curve()), settings);
    }

    /** The curve's level at each month-end and on its latest dates, from which its dependence on other factors is estimated. */
    private static Observations levels(MarketHistory history, List<DatedCurve> monthEnds) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        monthEnds.forEach(curve -> levels.put(curve.date(), level(curve.curve())));
        Optional<DatedCurve> recent = history.curve(levels.lastKey());
        for (int count = 0; count < Observations.RECENT && recent.isPresent(); count++) {
            levels.put(recent.get().date(), level(recent.get().curve()));
            recent = history.curve(recent.get().date().minusDays(1));
        }
        return Observations.of(levels);
    }

    private static double level(ZeroCurve curve) {
        return (curve.zeroRate(2) + curve.zeroRate(5) + curve.zeroRate(10)) / 3;
    }

    /** Refuses a history that is too short for a rate model. */
    private static void requireWarm(String currency, List<DatedCurve> monthEnds, LocalDate asOf) {
        long ended = monthEnds.stream()
                .filter(curve -> !asOf.isBefore(MonthEnds.lastWeekday(curve.date())))
                .count();
        if (ended < MONTH_ENDS_NEEDED) {
            throw tooShort(currency, ended, asOf);
        }
    }

    public static WarmingUpException tooShort(String currency, long monthEnds, LocalDate asOf) {
        return new WarmingUpException("the " + currency + " market has " + monthEnds
                + " month-ends of risk-free quotes up to " + asOf + ", and the rate model needs " + MONTH_ENDS_NEEDED
                + "; add earlier history or choose a later date");
    }
}
