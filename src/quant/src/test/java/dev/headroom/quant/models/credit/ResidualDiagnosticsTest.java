package dev.headroom.quant.models.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class ResidualDiagnosticsTest {
    private static final int QUOTES = 5000;

    @Test
    void theStatisticsAreThoseOfTheWholeSampleThroughACheckpoint() {
        SplittableRandom random = new SplittableRandom(1);
        DescriptiveStatistics residuals = new DescriptiveStatistics();
        DescriptiveStatistics model = new DescriptiveStatistics();
        ResidualDiagnostics diagnostics = new ResidualDiagnostics();
        for (int i = 0; i < QUOTES; i++) {
            double spread = random.nextDouble(0.01, 0.03);
            double residual = 0.001 * random.nextExponential();
            residuals.addValue(residual);
            model.addValue(spread - residual);
            diagnostics.add(new Spread(Rating.A, 5.1, spread), residual);
            diagnostics.add(new Spread(Rating.A, 3, spread), 0.001 * random.nextGaussian());
            diagnostics = i == QUOTES / 2 ? new ResidualDiagnostics(diagnostics.toArray()) : diagnostics;
        }

        NamedValues report = diagnostics.describe(NamedValues.EMPTY);

        assertThat(report.vector("residualYearsA")).containsExactly(3, 5);
        assertThat(report.vector("residualMeanA")[1]).isCloseTo(residuals.getMean(), within(1e-12));
        assertThat(report.vector("modelDeviationA")[1])
                .isCloseTo(Math.sqrt(model.getPopulationVariance()), within(1e-12));
        // The library corrects both for the size of the sample.
        assertThat(report.vector("residualSkewnessA")[1]).isCloseTo(residuals.getSkewness(), withinPercentage(0.1));
        assertThat(report.vector("residualKurtosisA")[1]).isCloseTo(residuals.getKurtosis(), withinPercentage(0.3));
        assertThat(report.vector("residualJarqueBeraA")[0]).isLessThan(9.21);
        assertThat(report.vector("residualJarqueBeraA")[1]).isGreaterThan(1000);
    }

    @Test
    void residualsThatNeverVaryHaveNoShape() {
        ResidualDiagnostics diagnostics = new ResidualDiagnostics();
        IntStream.range(0, 7).forEach(i -> diagnostics.add(new Spread(Rating.BBB, 40, 0.02), 0.003));

        NamedValues report = diagnostics.describe(NamedValues.EMPTY);

        assertThat(report.vector("residualYearsBBB")).containsExactly(30);
        assertThat(report.vector("residualJarqueBeraBBB")).containsExactly(0);
    }
}
