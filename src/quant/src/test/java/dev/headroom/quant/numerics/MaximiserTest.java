package dev.headroom.quant.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class MaximiserTest {
    private static Maximiser.Result maximise(ToDoubleFunction<double[]> objective, int budget) {
        return Maximiser.maximise(objective, new double[2], new double[] {-3, -3}, new double[] {3, 3}, budget);
    }

    private static double valley(double[] x) {
        return -100 * Math.pow(x[1] - x[0] * x[0], 2) - Math.pow(1 - x[0], 2);
    }

    @Test
    void aCurvedValleyIsFollowedToItsEnd() {
        Maximiser.Result result = maximise(MaximiserTest::valley, 500);
        assertThat(result.converged()).isTrue();
        assertThat(result.point()).containsExactly(new double[] {1, 1}, within(0.05));
    }

    @Test
    void aPeakBeyondTheBoxIsFoundOnItsEdgeWithoutLeavingIt() {
        Maximiser.Result result = maximise(
                x -> x[0] > 3 ? Double.NaN : -50 * Math.pow(x[0] - 5, 2) - 50 * Math.pow(x[1] - x[0] / 2, 2), 300);
        assertThat(result.converged()).isTrue();
        assertThat(result.point()).containsExactly(new double[] {3, 1.5}, within(1e-3));
    }

    @Test
    void aSpentBudgetGivesTheBestPointSoFar() {
        Maximiser.Result result = maximise(MaximiserTest::valley, 20);
        assertThat(result.converged()).isFalse();
        assertThat(result.evaluations()).isEqualTo(20);
        assertThat(result.value()).isGreaterThan(valley(new double[2]));
    }

    @Test
    void aFlatOrUndefinedObjectiveDoesNotConverge() {
        assertThat(maximise(x -> 1, 200).converged()).isFalse();
        assertThat(maximise(x -> Double.NaN, 200).converged()).isFalse();
    }

    @Test
    void aNoisyObjectiveStopsWithinBudgetAndDoesNotConverge() {
        Random noise = new Random(1);
        Maximiser.Result result = maximise(x -> valley(x) + noise.nextGaussian(), 200);
        assertThat(result.converged()).isFalse();
        assertThat(result.evaluations()).isLessThanOrEqualTo(200);
    }
}
