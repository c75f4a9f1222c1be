package dev.headroom.quant.backtest;

import dev.headroom.quant.capital.standard.InterestShocks;
import dev.headroom.quant.dependence.JointDrivers;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.KnownLaw;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.settings.Settings;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Sets one factor's forecasts from one month beside their outcomes. Safe for use by several threads. */
final class SeriesForecaster {
    /** The standard formula's shocks to type 1 equity, without the symmetric adjustment, to property and to a currency. */
    private static final Map<String, Double> LEVEL_SHOCKS = Map.of(
            LevelKind.EQUITY.toString(), 0.39, LevelKind.PROPERTY.toString(), 0.25, LevelKind.FX.toString(), 0.25);

    private final Settings settings;
    private final Map<Method, InterestShocks> interestShocks;

    /** The model's band of a change, and the share of its outcomes below the one that came. */
    private record Verdict(Band band, double rank) {}

    SeriesForecaster(Settings settings) {
        this.settings = settings;
        interestShocks = Map.of(
                Method.STANDARD_FORMULA, InterestShocks.current(settings),
                Method.STANDARD_FORMULA_2027, InterestShocks.from2027(settings));
    }

    /** The forecasts of an available fit's series, which are in order. */
    List<Forecast> forecast(FactorFit fit, List<Outcomes> series, YearMonth month) {
        List<Outcomes> open = series.stream()
                .filter(own -> Arrays.stream(Horizon.values())
                        .anyMatch(horizon -> own.from(month, horizon).isPresent()))
                .toList();
        FactorDynamics dynamics = FactorModel.of(fit.factor()).dynamics(fit, settings);
        Function<Outcomes.Period, Verdict> verdicts =
                dynamics instanceof KnownLaw law ? period -> exact(law, period) : simulated(fit, dynamics, open, month);
        List<Forecast> forecasts = new ArrayList<>();
        for (Outcomes own : open) {
            for (Horizon horizon : Horizon.values()) {
                own.from(month, horizon)
                        .ifPresent(period ->
                                forecasts.add(forecast(period, verdicts.apply(period), own.changesBy(month, horizon))));
            }
        }
        return forecasts;
    }

    private static Verdict exact(KnownLaw law, Outcomes.Period period) {
        Horizon horizon = period.horizon();
        return new Verdict(
                new Band(law.quantile(horizon, Band.TAIL), law.quantile(horizon, 1 - Band.TAIL)),
                law.probability(horizon, period.change()));
    }

    /** Draws the scenarios that the factor has in a run with its currency's rates alone. */
    private Function<Outcomes.Period, Verdict> simulated(
            FactorFit fit, FactorDynamics dynamics, List<Outcomes> series, YearMonth month) {
        String currency = fit.factor().currency();
        List<FactorId> factors =
                Stream.of(FactorId.rates(currency), fit.factor()).distinct().toList();
        JointDrivers drivers = new JointDrivers(settings.seed(), currency, factors, fit.correlations());
        FactorDynamics.SeriesReader reader =
                dynamics.reader(series.stream().map(Outcomes::series).toList());
        int scenarios = settings.scenarios();
        Map<Outcomes.Period, TailSample> tails = new HashMap<>();
        float[][] changes = new float[series.size()][Drivers.PATHS];
        for (int block = 0; block < ScenarioBlock.count(scenarios); block++) {
            float[][] oneMonth = new float[dynamics.rows()][Drivers.PATHS];
            float[][] oneYear = new float[dynamics.rows()][Drivers.PATHS];
            dynamics.simulate(drivers.of(block, 1).get(factors.size() - 1), oneMonth, oneYear);
            int paths = Math.min(Drivers.PATHS, scenarios - block * Drivers.PATHS);
            for (Horizon horizon : Horizon.values()) {
                reader.read(horizon == Horizon.ONE_MONTH ? oneMonth : oneYear, changes);
                for (int i = 0; i < changes.length; i++) {
                    float[] own = changes[i];
                    series.get(i)
                            .from(month, horizon)
                            .ifPresent(period -> tails.computeIfAbsent(
                                            period, key -> new TailSample(scenarios, key.change()))
                                    .add(own, paths));
                }
            }
        }
        return period -> {
            TailSample sample = Objects.requireNonNull(tails.get(period));
            return new Verdict(sample.band(), sample.rank());
        };
    }

    private Forecast forecast(Outcomes.Period period, Verdict verdict, DoubleStream pastChanges) {
        ForecastSeries series = period.series();
        double current = period.current();
        Map<Method, Band> bands = new EnumMap<>(Method.class);
        bands.put(Method.MODEL, verdict.band().around(series, current));
        HistoricalSimulation.band(pastChanges)
                .ifPresent(band -> bands.put(Method.HISTORICAL, band.around(series, current)));
        if (period.horizon() == Horizon.ONE_YEAR) {
            if (series.curve() == CurveName.RISK_FREE) {
                interestShocks.forEach((method, shocks) -> bands.put(
                        method,
                        new Band(shocks.fallen(current, series.years()), shocks.risen(current, series.years()))));
            }
            Double shock = LEVEL_SHOCKS.get(series.factor().kind());
            if (shock != null) {
                bands.put(Method.STANDARD_FORMULA, new Band(-shock, shock).around(series, current));
            }
        }
        return new Forecast(
                series, period.date(), period.horizon().months(), current, period.realised(), verdict.rank(), bands);
    }
}
