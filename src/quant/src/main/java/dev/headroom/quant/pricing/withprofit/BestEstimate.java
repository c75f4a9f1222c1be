package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.FittedCurve;
import dev.headroom.quant.models.rates.shortrate.RiskNeutralPaths;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A policy's value by simulating whole risk-neutral paths, with deflators d.
 *
 * <pre>
 * value   = Σ b(t) P(0, t) + E Σ c(t) d(t)                                            Sivertsen (5.5)
 * leakage = (V(0) - E Σ (b(t) + c(t) + e(t)) d(t)) / V(0)                             Sivertsen (5.6)
 * </pre>
 *
 * <p>The guaranteed benefits are valued on the curve, which is what their simulated value tends to. The leakage uses
 * the simulated deflators throughout, so that it tests them.
 */
record BestEstimate(double guaranteed, double bonus, double standardError, double leakage, double leakageError) {
    private record Block(StatisticalSummary bonus, StatisticalSummary leakage) {}

    static BestEstimate of(Policy policy, ZeroCurve curve, int scenarios, long seed) {
        FittedCurve model = new FittedCurve(policy.rates(), curve);
        List<Block> blocks = Parallel.blocks(
                ScenarioBlock.count(scenarios),
                block -> simulate(
                        policy,
                        model,
                        Math.min(Drivers.PATHS, scenarios - block * Drivers.PATHS),
                        RandomStreams.of(seed, "with-profit", block)));
        StatisticalSummary bonus = merged(blocks, Block::bonus);
        StatisticalSummary leakage = merged(blocks, Block::leakage);
        return new BestEstimate(
                policy.schedule().guaranteedValue(curve),
                bonus.getMean(),
                bonus.getStandardDeviation() / Math.sqrt(scenarios),
                leakage.getMean(),
                leakage.getStandardDeviation() / Math.sqrt(scenarios));
    }

    double value() {
        return guaranteed + bonus;
    }

    private static Block simulate(Policy policy, FittedCurve model, int count, UniformRandomProvider random) {
        Schedule schedule = policy.schedule();
        Fund fund = policy.fund();
        RiskNeutralPaths paths = new RiskNeutralPaths(model, count);
        double[] oneYear = new double[count];
        double[] bought = new double[count];
        double[] sold = new double[count];
        double[] deflators = new double[count];
        float[] shocks = new float[count];
        double[] bonuses = new double[count];
        double[] outflows = new double[count];
        for (int year = 1; year <= schedule.years(); year++) {
            paths.logBondPrices(1, oneYear);
            paths.logBondPrices(fund.bondYears(), bought);
            paths.advance(random);
            paths.logBondPrices(fund.bondYears() - 1, sold);
            paths.deflators(deflators);
            Normals.fill(random, shocks);
            double reserve = schedule.openingReserve(year);
            for (int path = 0; path < count; path++) {
                double gross = fund.grossReturn(-oneYear[path], shocks[path], sold[path] - bought[path]);
                double surplus = reserve * (gross - schedule.growth(year));
                bonuses[path] += deflators[path] * policy.profitShare() * Math.max(surplus, 0);
                outflows[path] += deflators[path] * (schedule.benefit(year) + surplus);
            }
        }
        SummaryStatistics bonus = new SummaryStatistics();
        SummaryStatistics leakage = new SummaryStatistics();
        for (int path = 0; path < count; path++) {
            bonus.addValue(bonuses[path]);
            leakage.addValue(1 - outflows[path] / schedule.reserve());
        }
        return new Block(bonus.getSummary(), leakage.getSummary());
    }

    private static StatisticalSummary merged(List<Block> blocks, Function<Block, StatisticalSummary> part) {
        return AggregateSummaryStatistics.aggregate(blocks.stream().map(part).toList());
    }
}
