package dev.headroom.quant.numerics.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class NonCentralChiSquareTest {
    @Test
    void largeArgumentsDoNotOverflow() {
        assertThat(new NonCentralChiSquare(100).logDensity(1000, 900)).isCloseTo(-5.0407, within(5e-5));
        assertThat(new NonCentralChiSquare(6700).logDensity(12000, 5300)).isCloseTo(-6.1448, within(5e-5));
    }

    @Property(tries = 200, seed = "1")
    void theDensityIsAPoissonMixtureOfCentralOnes(
            @ForAll @DoubleRange(min = 0.01, max = 120) double degrees,
            @ForAll @DoubleRange(min = 0.01, max = 150) double nonCentrality,
            @ForAll @DoubleRange(min = 0.01, max = 300) double x) {
        PoissonDistribution count = PoissonDistribution.of(nonCentrality / 2);
        double[] terms = new double[400];
        for (int n = 0; n < terms.length; n++) {
            terms[n] = count.logProbability(n)
                    + ChiSquaredDistribution.of(degrees + 2 * n).logDensity(x);
        }
        assertThat(new NonCentralChiSquare(degrees).logDensity(x, nonCentrality))
                .isCloseTo(CirFilter.logSum(terms), within(1e-7));
    }
}
