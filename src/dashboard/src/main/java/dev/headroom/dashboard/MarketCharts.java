package dev.headroom.dashboard;

import dev.headroom.dashboard.View.FanPoint;
import dev.headroom.dashboard.View.SpreadPoint;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.models.levels.LevelDynamics;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Works out what a market's charts show from its parameters. */
final class MarketCharts {
    private static final double[] QUANTILES = {0.005, 0.05, 0.25, 0.75, 0.95, 0.995};
    private static final int FAN_BLOCKS = 8;
    private static final double LONGEST_FAN_YEARS = 50;

    private static final int LEVEL_MONTHS = 60;

    private MarketCharts() {}

    /** Every factor that has been observed, but the rates and the credit. */
    static List<View.FactorView> factors(CalibratedMarket market, boolean withHistory) {
        Scope own = Scope.ofMarket(market.currency());
        return market.fits().stream()
                .filter(fit -> fit.date() != null && !own.contains(fit.factor()))
                .map(fit ->
                        factor(fit, withHistory, YearMonth.from(market.asOf()).minusMonths(LEVEL_MONTHS)))
                .toList();
    }

    private static View.FactorView factor(FactorFit fit, boolean withHistory, YearMonth from) {
        FactorId id = fit.factor();
        boolean isLevel = fit.fit().isAvailable()
                && Arrays.stream(LevelKind.values())
                        .anyMatch(kind -> kind.toString().equals(id.kind()));
        Map<String, Double> monthEnds = new TreeMap<>();
        if (isLevel && withHistory) {
            fit.history()
                    .byMonth()
                    .tailMap(from, true)
                    .forEach((month, level) -> monthEnds.put(month.toString(), level));
        }
        return new View.FactorView(
                id.kind(),
                id.name(),
                fit.date(),
                isLevel ? fit.level() : null,
                isLevel ? LevelDynamics.of(fit.fit()).volatility() : null,
                monthEnds,
                Stream.concat(fit.warnings().stream(), fit.fit().warnings().stream())
                        .toList());
    }

    static View.MarketDetail of(ModelParameters parameters) {
        ModelFit credit = parameters.credit();
        List<String> warnings = new ArrayList<>(parameters.warnings());
        warnings.addAll(parameters.rates().warnings());
        if (credit != null) {
            warnings.addAll(credit.warnings());
        }
        List<SpreadPoint> spreads = CreditModels.dynamics(parameters).stream()
                .flatMap(model -> parameters.spreads().stream()
                        .map(quote -> new SpreadPoint(
                                quote.rating(),
                                quote.tenor(),
                                quote.spread(),
                                model.spread(quote.rating(), quote.tenor()))))
                .toList();
        return new View.MarketDetail(
                parameters.asOf(),
                parameters.riskFree().date(),
                credit == null ? null : credit.fit().labels().get("lastQuoted"),
                parameters.rates().model(),
                credit == null ? null : credit.model(),
                credit == null ? null : credit.fit().numbers().get("rSquared"),
                fan(parameters),
                spreads,
                warnings);
    }

    /** From the run's own first scenarios. */
    private static List<FanPoint> fan(ModelParameters parameters) {
        ScenarioGenerator generator = new ScenarioGenerator(parameters);
        double[] tenors = RateModels.dynamics(parameters).tenors();
        int blocks = Math.min(FAN_BLOCKS, generator.blocks());
        float[][] moves = new float[tenors.length][blocks * Drivers.PATHS];
        for (int block = 0; block < blocks; block++) {
            float[][] simulated = generator.block(block).oneYear().rows(FactorId.rates(parameters.currency()));
            for (int i = 0; i < tenors.length; i++) {
                System.arraycopy(simulated[i], 0, moves[i], block * Drivers.PATHS, Drivers.PATHS);
            }
        }
        List<FanPoint> fan = new ArrayList<>();
        for (int i = 0; i < tenors.length && tenors[i] <= LONGEST_FAN_YEARS; i++) {
            float[] sorted = moves[i];
            Arrays.sort(sorted);
            double today = parameters.riskFree().curve().zeroRate(tenors[i]);
            fan.add(new FanPoint(
                    tenors[i],
                    today,
                    Arrays.stream(QUANTILES)
                            .mapToObj(level -> today + sorted[(int) (level * sorted.length)])
                            .toList()));
        }
        return fan;
    }
}
