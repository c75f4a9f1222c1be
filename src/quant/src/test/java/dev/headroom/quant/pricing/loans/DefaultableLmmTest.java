package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DefaultableLmmTest {
    private static final double[] TIMES = {0, 1, 2, 3, 4, 5};
    private static final LoanMarket MARKET = LoanMarket.flat(0.08, 0.06);
    private static final double SHIFT = 0.02;
    private static final double[][] RATE_LOADINGS = ForwardStrip.twoFactors(TIMES, 0.3, 0.2);
    private static final double[][] FREE = ForwardStrip.twoFactors(TIMES, 0.4, 0);

    @Test
    void passesThePapersChecksAndThoseOfItsLoans() {
        assertThat(LoanChecks.run(1))
                .hasSize(8)
                .allSatisfy(check -> assertThat(check.passed()).as("%s", check).isTrue());
    }

    @ParameterizedTest
    @EnumSource(Stepping.class)
    void followsThePapersEquationsPathByPath(Stepping stepping) {
        int steps = 2000;
        DefaultableLmm.Paths paths = model(stepping, 1.0 / steps, 1).start(7, 0);
        paths.advanceTo(3);
        for (int path = 0; path < 3; path++) {
            double[][] plain = plainPath(path, 3, steps);
            double survival = 1;
            for (int i = 0; i < TIMES.length - 1; i++) {
                assertThat(paths.rates().accrual(i, path)).isCloseTo(plain[0][i], withinPercentage(1.5));
                assertThat(paths.spread(0, i, path)).isCloseTo(plain[1][i] - plain[0][i], withinPercentage(1.5));
                survival *= i < 3 ? (1 + plain[0][i]) / (1 + plain[1][i]) : 1;
            }
            assertThat((double) paths.survival(0)[path]).isCloseTo(survival, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rates.form=lognormal, 0.25, 0",
        "rates.form=displaced, 0.10, 0.05",
        "rates.form=blended rates.blend=0.5 rates.volatility=0.4, 0.2, 0.083287"
    })
    void pricesACapletByBlacksFormula(String keys, double volatility, double shift) {
        DefaultableLmm model = MARKET.model(TestLoans.loan(keys).terms(), TIMES);
        double forward = Math.expm1(0.08);
        MonteCarloMean caplet = MonteCarloMean.merge(Parallel.blocks(40, block -> {
            DefaultableLmm.Paths paths = model.start(1, block);
            paths.advanceTo(5);
            float[] payoffs = new float[PATHS];
            for (int path = 0; path < PATHS; path++) {
                payoffs[path] = (float) Math.max(0, paths.rates().accrual(4, path) - forward);
            }
            Floats.multiply(payoffs, paths.deflators(), payoffs);
            return MonteCarloMean.of(payoffs);
        }));
        double black = Math.exp(-0.08 * 5)
                * (forward + shift)
                * (2 * NormalDistribution.of(0, 1).cumulativeProbability(volatility * Math.sqrt(4) / 2) - 1);
        assertThat(caplet.mean()).isCloseTo(black, within(4 * caplet.standardError()));
    }

    @Test
    void aFurtherNameLeavesTheOtherPathsAsTheyAreAndHasItsOwn() {
        DefaultableLmm.Paths one = model(Stepping.LOG_SPREAD, 0.25, 1).start(1, 0);
        DefaultableLmm.Paths three = model(Stepping.LOG_SPREAD, 0.25, 3).start(1, 0);
        one.advanceTo(4);
        three.advanceTo(4);
        assertThat(three.deflators()).isEqualTo(one.deflators());
        assertThat(three.survival(0)).isEqualTo(one.survival(0)).isNotEqualTo(three.survival(2));
    }

    @Test
    void eulerStepsKeepSpreadsPositiveOnceTheyAreShort() {
        assertThat(LoanChecks.lowestSpread(Stepping.EULER, 0.05, 1)).isPositive();
    }

    @Property(tries = 25, seed = "4")
    void survivalFallsAndStaysAProbability(
            @ForAll @DoubleRange(max = 0.4) @Scale(4) double spread, @ForAll @DoubleRange(max = 1) double volatility) {
        Loan loan = TestLoans.loan("maturity=60y debtor.volatility=" + volatility + " simulation.step=1");
        double[] times = LoanGrid.of(loan).times;
        DefaultableLmm.Paths paths =
                LoanMarket.flat(0.03, spread).model(loan.terms(), times).start(1, 0);
        for (int time = 1; time < times.length; time++) {
            float[] before = paths.survival(0).clone();
            paths.advanceTo(time);
            boolean falls = true;
            for (int path = 0; path < PATHS; path++) {
                falls &= paths.survival(0)[path] >= 0 && paths.survival(0)[path] <= before[path];
            }
            assertThat(falls).isTrue();
        }
    }

    private static DefaultableLmm model(Stepping stepping, double step, int names) {
        ForwardStrip name = ForwardStrip.ofName(TIMES, ZeroCurve.flat(0.06)::discount, FREE);
        ForwardStrip rates = ForwardStrip.ofRates(TIMES, MARKET.riskFree(), rate -> SHIFT, RATE_LOADINGS);
        return new DefaultableLmm(TIMES, rates, List.of(name, name, name).subList(0, names), stepping, step);
    }

    /** Euler steps of (15) in the risk-free and the defaultable rates, with the loadings (16), on the same shocks. */
    private static double[][] plainPath(int path, int periods, int steps) {
        int count = TIMES.length - 1;
        double[] free = new double[count];
        double[] risky = new double[count];
        Arrays.fill(free, Math.expm1(0.08));
        Arrays.fill(risky, Math.expm1(0.14));
        UniformRandomProvider[] random = {RandomStreams.of(7, "loans 0", 0), RandomStreams.of(7, "loans 1", 0)};
        float[] draws = new float[StripPaths.PAIRS];
        double dt = 1.0 / steps;
        for (int step = 0; step < periods * steps; step++) {
            double[] freeMove = new double[count];
            double[] riskyMove = new double[count];
            for (int factor = 0; factor < 4; factor++) {
                Normals.fill(random[factor / 2], draws);
                double shock = draws[path] * Math.sqrt(dt);
                double freeSum = 0;
                double riskySum = 0;
                for (int i = step / steps + 1; i < count; i++) {
                    double freeLoading = factor < 2 ? (free[i] + SHIFT) * RATE_LOADINGS[i][factor] : 0;
                    double riskyLoading = factor < 2
                            ? (1 + risky[i]) / (1 + free[i]) * freeLoading
                            : (risky[i] - free[i]) * FREE[i][factor - 2];
                    freeSum += freeLoading / (1 + free[i]);
                    riskySum += riskyLoading / (1 + risky[i]);
                    freeMove[i] += freeLoading * (freeSum * dt + shock);
                    riskyMove[i] += riskyLoading * (riskySum * dt + shock);
                }
            }
            for (int i = 0; i < count; i++) {
                free[i] += freeMove[i];
                risky[i] += riskyMove[i];
            }
        }
        return new double[][] {free, risky};
    }
}
