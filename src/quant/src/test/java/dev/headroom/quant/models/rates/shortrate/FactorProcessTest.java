package dev.headroom.quant.models.rates.shortrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FactorProcessTest {
    private static final int PATHS = 40_000;
    private static final SquareRootFactor FELLER_BROKEN = new SquareRootFactor(new CirProcess(0.1, 0.042, 0.3), 0.03);
    private static final GaussianFactors TWO = GaussianFactors.of(new Factor(0.05, 0.02), new Factor(0.6, 0.03), -0.7);
    private static final ZeroCurve CURVE = new ZeroCurve(List.of(1.0, 5.0, 20.0), List.of(-0.005, 0.01, 0.03));

    static List<FactorProcess> processes() {
        return List.of(
                GaussianFactors.of(0.1, 0.02),
                TWO,
                new SquareRootFactor(new CirProcess(0.07, 0.042, 0.15), 0.01),
                FELLER_BROKEN);
    }

    @ParameterizedTest
    @MethodSource("processes")
    void bondPricesAreThoseOfAFinelySimulatedShortRate(FactorProcess process) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(1, "euler", 0));
        assertMean(Math.exp(process.intercept(10) - process.startingExposure(10)), 5000, path -> {
            double[] x = IntStream.range(0, process.factors())
                    .mapToDouble(process::start)
                    .toArray();
            double integral = 0;
            for (int step = 0; step < 500; step++) {
                integral += 0.02
                        * (process instanceof SquareRootFactor ? Math.max(x[0], 0) : x[0] + (x.length > 1 ? x[1] : 0));
                ShortRateHistories.euler(process, x, 0.02, normal);
            }
            return Math.exp(-integral);
        });
    }

    @ParameterizedTest
    @MethodSource("processes")
    void deflatedBondsAreMartingalesWithoutRescaling(FactorProcess process) {
        RiskNeutralPaths paths = new RiskNeutralPaths(new FittedCurve(process, CURVE), PATHS);
        UniformRandomProvider random = RandomStreams.of(1, "martingale", 0);
        double[] deflators = new double[PATHS];
        double[] bonds = new double[PATHS];
        for (int year = 1; year <= 20; year++) {
            paths.advance(random);
            if (year == 1 || year == 20) {
                paths.deflators(deflators);
                paths.logBondPrices(7.5, bonds);
                assertMean(CURVE.discount(year + 7.5), PATHS, path -> deflators[path] * Math.exp(bonds[path]));
            }
        }
        assertMean(CURVE.discount(20), PATHS, path -> deflators[path]);
    }

    @ParameterizedTest
    @MethodSource("processes")
    void bondsOverTheNumeraireAreMartingalesUnderAForwardMeasure(FactorProcess process) {
        FittedCurve model = new FittedCurve(process, CURVE);
        double[][] factors = moved(process, process.forwardStep(12, 15), new float[PATHS]);
        double[] numeraire = new double[PATHS];
        double[] bond = new double[PATHS];
        model.logBondPrices(12, 3, factors, numeraire);
        model.logBondPrices(12, 10, factors, bond);
        assertMean(CURVE.discount(22) / CURVE.discount(15), PATHS, path -> Math.exp(bond[path] - numeraire[path]));
    }

    @Test
    void withoutTheFellerConditionTheLawIsStillTheNonCentralChiSquare() {
        CirProcess cir = FELLER_BROKEN.process();
        double[] x = moved(FELLER_BROKEN, FELLER_BROKEN.step(1), new float[PATHS])[0];
        double mean = cir.expected(0.03, 1);
        assertThat(Arrays.stream(x).min().orElseThrow()).isNotNegative();
        assertMean(mean, PATHS, path -> x[path]);
        assertMean(cir.variance(0.03, 1), PATHS, path -> (x[path] - mean) * (x[path] - mean));
        PoissonDistribution mixing = PoissonDistribution.of(0.03 * cir.decay(1) / cir.scale(1) / 2);
        for (double level : new double[] {1e-6, 0.01, 0.05, 0.25}) {
            double probability = IntStream.range(0, 30)
                    .mapToDouble(n -> mixing.probability(n)
                            * ChiSquaredDistribution.of(cir.degrees() + 2 * n)
                                    .cumulativeProbability(level / cir.scale(1)))
                    .sum();
            assertMean(probability, PATHS, path -> x[path] <= level ? 1 : 0);
        }
    }

    @Test
    void twoFactorsHaveTheirExactCovarianceAndTheLeadMovesTheFiveYearRate() {
        float[] lead = new float[PATHS];
        double[][] x = moved(TWO, TWO.step(2), lead);
        assertMean(0.0004 * -Math.expm1(-0.2) / 0.1, PATHS, path -> x[0][path] * x[0][path]);
        assertMean(0.0009 * -Math.expm1(-2.4) / 1.2, PATHS, path -> x[1][path] * x[1][path]);
        assertMean(-0.7 * 0.0006 * -Math.expm1(-1.3) / 0.65, PATHS, path -> x[0][path] * x[1][path]);
        double[] rate = new double[PATHS];
        TWO.affine(0, 1, 5, x, rate);
        double[] shocks =
                IntStream.range(0, PATHS).mapToDouble(path -> lead[path]).toArray();
        assertThat(new PearsonsCorrelation().correlation(rate, shocks)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aSmallChangeOfParametersLeavesNearlyEverySquareRootPathWhereItWas() {
        SquareRootFactor one = new SquareRootFactor(new CirProcess(0.05, 0.06, 0.04), 0.05);
        SquareRootFactor other = new SquareRootFactor(new CirProcess(0.051, 0.06, 0.04), 0.05);
        double[] before = moved(one, one.step(1), new float[PATHS])[0];
        double[] after = moved(other, other.step(1), new float[PATHS])[0];
        assertThat(IntStream.range(0, PATHS)
                        .filter(path -> Math.abs(before[path] - after[path]) > 2e-4)
                        .count())
                .isLessThan(PATHS / 200);
    }

    @Property(tries = 200, seed = "1")
    void squareRootBondPricesSolveTheirRiccatiEquations(
            @ForAll @DoubleRange(min = 0.001, max = 3) @Scale(4) double speed,
            @ForAll @DoubleRange(min = 0.0001, max = 0.5) @Scale(4) double volatility,
            @ForAll @DoubleRange(min = 0.1, max = 250) double years) {
        SquareRootFactor factor = new SquareRootFactor(new CirProcess(speed, 0.04, volatility), 0.02);
        double b = factor.loading(0, years);
        double h = 1e-4;
        assertThat((factor.loading(0, years + h) - factor.loading(0, years - h)) / (2 * h))
                .isCloseTo(1 - speed * b - volatility * volatility * b * b / 2, within(1e-6));
        assertThat((factor.intercept(years + h) - factor.intercept(years - h)) / (2 * h))
                .isCloseTo(-speed * 0.04 * b, within(1e-6));
    }

    private static double[][] moved(FactorProcess process, FactorProcess.Transition transition, float[] lead) {
        UniformRandomProvider random = RandomStreams.of(1, "transition", 0);
        double[][] factors = process.startingPaths(PATHS);
        Normals.fill(random, lead);
        transition.apply(factors, lead, random);
        return factors;
    }

    private static void assertMean(double expected, int paths, IntToDoubleFunction draw) {
        SummaryStatistics draws = new SummaryStatistics();
        IntStream.range(0, paths).mapToDouble(draw).forEach(draws::addValue);
        assertThat(draws.getMean()).isCloseTo(expected, within(4 * draws.getStandardDeviation() / Math.sqrt(paths)));
    }
}
