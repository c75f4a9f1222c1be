package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** A book's one-year loss the long way: in a scenario, whole inner paths from that scenario's curve. */
final class NestedSimulation {
    private static final long SEED = 99;
    private static final int QUADRATURE_POINTS = 400;
    private static final double[] SHOCKS = IntStream.range(0, QUADRATURE_POINTS)
            .mapToDouble(i -> NormalDistribution.of(0, 1).inverseCumulativeProbability((i + 0.5) / QUADRATURE_POINTS))
            .toArray();

    private final ZeroCurve today;
    private final List<Policy> policies = new ArrayList<>();
    private final List<Policy> aYearOn = new ArrayList<>();
    private final List<ZeroCurve> scenarios = new ArrayList<>();

    /** A book of policies with one guaranteed rate each, on the scenarios of a run of whole blocks. */
    NestedSimulation(ModelParameters run, List<Map<String, String>> book) {
        today = run.riskFree().curve();
        for (Map<String, String> terms : book) {
            Policy policy = TestPolicies.policy(AppraisalMarket.of(run), terms);
            Schedule schedule = policy.schedule();
            Map<String, String> rest = new TreeMap<>(terms);
            rest.keySet().removeAll(List.of("reserve", "years", "payoutFrom"));
            rest.put(
                    "benefits",
                    IntStream.rangeClosed(2, schedule.years())
                            .mapToObj(year -> String.valueOf(schedule.benefit(year)))
                            .collect(Collectors.joining(",")));
            policies.add(policy);
            aYearOn.add(new Policy(
                    Schedule.of(WithProfitTerms.read(rest)), policy.profitShare(), policy.fund(), policy.rates()));
        }
        double[] tenors = RateModels.dynamics(run).tenors();
        ScenarioGenerator generator = new ScenarioGenerator(run);
        for (int block = 0; block < generator.blocks(); block++) {
            float[][] moves = generator.block(block).oneYear().rows(FactorId.rates("EUR"));
            for (int path = 0; path < moves[0].length; path++) {
                scenarios.add(moved(today, tenors, moves, path));
            }
        }
    }

    /** Today's curve with one path's moves, at every whole year. */
    static ZeroCurve moved(ZeroCurve today, double[] tenors, float[][] moves, int path) {
        ZeroCurve move = new ZeroCurve(
                Arrays.stream(tenors).boxed().toList(),
                Arrays.stream(moves).map(row -> (double) row[path]).toList());
        List<Double> years =
                IntStream.rangeClosed(1, 60).asDoubleStream().boxed().toList();
        return new ZeroCurve(
                years,
                years.stream().map(t -> today.zeroRate(t) + move.zeroRate(t)).toList());
    }

    List<ZeroCurve> scenarios() {
        return scenarios;
    }

    double owedToday(int innerPaths) {
        return policies.stream()
                .mapToDouble(policy ->
                        BestEstimate.of(policy, today, innerPaths, SEED).value())
                .sum();
    }

    /** What is paid in the first year and owed at its end, discounted to today. */
    double owed(ZeroCurve scenario, int innerPaths) {
        double sum = 0;
        for (int i = 0; i < policies.size(); i++) {
            sum += firstYear(policies.get(i), scenario)
                    + BestEstimate.of(aYearOn.get(i), scenario, innerPaths, SEED)
                            .value();
        }
        return today.discount(1) * sum;
    }

    private double firstYear(Policy policy, ZeroCurve scenario) {
        Schedule schedule = policy.schedule();
        double years = policy.fund().bondYears();
        double bond = Math.log(scenario.discount(years - 1) / today.discount(years));
        double surplus = Arrays.stream(SHOCKS)
                .map(shock ->
                        Math.max(policy.fund().grossReturn(today.zeroRate(1), shock, bond) - schedule.growth(1), 0))
                .average()
                .orElseThrow();
        return schedule.benefit(1) + policy.profitShare() * schedule.reserve() * surplus;
    }
}
