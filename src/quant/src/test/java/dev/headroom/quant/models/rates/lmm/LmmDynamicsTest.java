package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LmmDynamicsTest {
    private static final ZeroCurve CURVE = new ZeroCurve(List.of(1.0, 4.0, 11.0), List.of(-0.006, 0.004, 0.021));

    /** The moves by horizon, tenor and path. */
    static float[][][] simulate(RateDynamics dynamics, int block) {
        float[][][] moves = new float[2][dynamics.tenors().length][PATHS];
        dynamics.simulate(Drivers.of(1, "rates", block), moves[0], moves[1]);
        return moves;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theKernelAgreesWithThePapersEquationsPathByPath(int firstForward) {
        LmmParameters model = LmmHistories.parameters(firstForward, 5, 0.2, 0.3, 0.8, 0);
        float[][][] moves = simulate(new LmmDynamics(model, CURVE), 0);
        FactorShocks shocks =
                new FactorShocks(Drivers.of(1, "rates", 0), PrincipalComponents.rotation(model.loadings()), 5, 0.2);
        double[] start = model.logForwards(CURVE, firstForward, LmmHistories.FORWARDS);
        double[][] logs = new double[PATHS][];
        Arrays.fill(logs, start);

        for (int month = 0; month < 12; month++) {
            float[][] shock = shocks.draw(month);
            double worst = 0;
            for (int path = 0; path < PATHS; path++) {
                double[] noise = {shock[0][path], shock[1][path], shock[2][path]};
                logs[path] = plainStep(model, logs[path], noise, shocks.variances()[path]);
                double sum = 0;
                for (int year = 0; year < moves[0].length; year++) {
                    int j = Math.max(year - firstForward, 0);
                    sum += Math.log(
                            (1 + Math.exp(logs[path][j]) - model.shift()) / (1 + Math.exp(start[j]) - model.shift()));
                    worst = Math.max(worst, Math.abs(sum / (year + 1) - moves[month == 0 ? 0 : 1][year][path]));
                }
            }
            if (month == 0 || month == 11) {
                assertThat(worst).as("the largest error, as a rate").isLessThan(1e-7);
            }
        }
    }

    /** Equations (3.25) to (3.28), as they stand. */
    private static double[] plainStep(LmmParameters model, double[] logs, double[] noise, double variance) {
        double[][] lambda = model.loadings();
        double[] drift = plainDrift(model, logs, variance);
        double[] predicted = new double[logs.length];
        Arrays.setAll(predicted, j -> logs[j] + drift[j] + Vectors.dot(lambda[j], noise));
        double[] second = plainDrift(model, predicted, variance);
        double[] next = new double[logs.length];
        Arrays.setAll(next, j -> logs[j] + (drift[j] + second[j]) / 2 + Vectors.dot(lambda[j], noise));
        return next;
    }

    private static double[] plainDrift(LmmParameters model, double[] logs, double variance) {
        double[][] lambda = model.loadings();
        double[] theta = model.factors().stream()
                .mapToDouble(factor ->
                        (factor.intercept() - factor.speed() * Vectors.dot(factor.shape(), logs)) / factor.volatility())
                .toArray();
        double[] drift = new double[logs.length];
        for (int j = 0; j < logs.length; j++) {
            double mu = 0;
            for (int i = 0; i <= j; i++) {
                double forward = Math.exp(logs[i]) - model.shift();
                mu += Vectors.dot(lambda[j], lambda[i]) * (forward + model.shift()) / (1 + forward);
            }
            drift[j] = Vectors.dot(lambda[j], theta) / 12 + (mu - Vectors.dot(lambda[j], lambda[j]) / 2) * variance;
        }
        return drift;
    }

    @Test
    void theLeadShockRaisesTheLevel() {
        float[][][] moves =
                simulate(new LmmDynamics(LmmHistories.parameters(0, 0, 0, 0, 0, 0), ZeroCurve.flat(0.03)), 0);

        assertThat(new PearsonsCorrelation()
                        .correlation(
                                doubles(moves[0][9]),
                                doubles(Drivers.of(1, "rates", 0).lead(0))))
                .isGreaterThan(0.995);
    }

    @Test
    void scenariosStayPutWhenComponentsSwapOrTurnOver() {
        LmmParameters model = LmmHistories.parameters(0, 5, 0.1, 0, 0, 0);
        Factor level = model.factors().get(0);
        Factor turned = new Factor(Arrays.stream(level.shape()).map(x -> -x).toArray(), level.volatility(), 0, 0);
        LmmParameters shuffled = new LmmParameters(
                model.shift(),
                0,
                5,
                0.1,
                List.of(model.factors().get(2), turned, model.factors().get(1)));

        assertThat(simulate(new LmmDynamics(shuffled, CURVE), 3)[1][4])
                .containsExactly(simulate(new LmmDynamics(model, CURVE), 3)[1][4], within(1e-7f));
    }

    @Test
    void aYearsShockIsStudentTWithTheVarianceThatPersistenceImplies() {
        double persistence = 0.2;
        int blocks = 200;
        double[] sums = new double[blocks * PATHS];
        for (int block = 0; block < blocks; block++) {
            FactorShocks shocks = new FactorShocks(Drivers.of(2, "rates", block), new double[][] {{1}}, 5, persistence);
            assertThat(StatUtils.max(doubles(shocks.variances()))).isLessThan(16.001 / 12);
            for (int month = 0; month < 12; month++) {
                float[] shock = shocks.draw(month)[0];
                for (int path = 0; path < PATHS; path++) {
                    sums[block * PATHS + path] += shock[path];
                }
            }
        }
        double variance = 1
                + 2
                        * IntStream.range(1, 12)
                                .mapToDouble(lag -> (1 - lag / 12.0) * Math.pow(persistence, lag))
                                .sum();
        double quantile = new TDistribution(5).inverseCumulativeProbability(0.995) * Math.sqrt(0.6 * variance);

        // Three standard errors; the bound on the multiplier takes 1% off the variance.
        assertThat(StatUtils.variance(sums)).isCloseTo(variance, withinPercentage(2.5));
        assertThat(StatUtils.percentile(sums, 99.5)).isCloseTo(quantile, withinPercentage(3));
    }

    @Test
    void aWildVolatilityStillGivesFiniteMoves() {
        double[] level =
                LmmHistories.parameters(0, 0, 0, 0, 0, 0).factors().get(0).shape();
        LmmParameters wild = new LmmParameters(0.0061, 1, 5, 0, List.of(new Factor(level, 40, -5, 3)));

        assertThat(Arrays.stream(simulate(new LmmDynamics(wild, CURVE), 0)[1])
                        .flatMapToDouble(row -> Arrays.stream(doubles(row)))
                        .allMatch(Double::isFinite))
                .isTrue();
    }

    @Test
    void aCurveBelowMinusTheShiftIsRefusedByName() {
        assertThatThrownBy(() -> new LmmDynamics(LmmHistories.parameters(0, 0, 0, 0, 0, 0), ZeroCurve.flat(-0.06)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("year 1 is -5.82%")
                .hasMessageContaining("rates.shift");
    }

    static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
