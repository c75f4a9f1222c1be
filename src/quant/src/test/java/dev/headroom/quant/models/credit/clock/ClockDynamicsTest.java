package dev.headroom.quant.models.credit.clock;

import static dev.headroom.quant.models.credit.clock.ClockMarket.FIXED;
import static dev.headroom.quant.models.credit.clock.ClockMarket.SPECTRUM;
import static dev.headroom.quant.models.credit.clock.ClockMarket.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.RepairedMatrix;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.TestMatrices;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockDynamicsTest {
    private static CreditDynamics dynamics(Object... changes) {
        CreditSettings settings = ClockMarket.with(FIXED, changes);
        return new MarkovClock().dynamics(ClockMarket.fit(List.of(), settings));
    }

    private static float[][] oneYear(CreditDynamics dynamics, int block) {
        float[][] oneYear = new float[4][Drivers.PATHS];
        dynamics.simulate(Drivers.of(1, "credit", block), new float[4][Drivers.PATHS], oneYear);
        return oneYear;
    }

    @ParameterizedTest
    @CsvSource({"0.8, 3, 1.2", "0.1, 0.042, 0.3"})
    void scenariosHaveTheClosedFormMoments(double speed, double mean, double volatility) {
        CreditDynamics dynamics =
                dynamics("parameters.speed", speed, "parameters.mean", mean, "parameters.volatility", volatility);
        DescriptiveStatistics intensity = new DescriptiveStatistics();
        SummaryStatistics clock = new SummaryStatistics();

        for (int block = 0; block < 100; block++) {
            float[][] factors = oneYear(dynamics, block);
            for (int path = 0; path < Drivers.PATHS; path++) {
                intensity.addValue(factors[0][path]);
                clock.addValue(factors[1][path]);
            }
        }
        double n = (double) intensity.getN();
        double variance = mean * volatility * volatility * (1 - Math.exp(-2 * speed)) / (2 * speed);
        assertThat(intensity.getMin()).isNotNegative();
        assertThat(intensity.getMean()).isCloseTo(mean, within(4 * Math.sqrt(variance / n)));
        assertThat(intensity.getVariance())
                .isCloseTo(variance, within(4 * variance * Math.sqrt((2 + intensity.getKurtosis()) / n)));
        assertThat(clock.getMean()).isCloseTo(mean, within(4 * Math.sqrt(clock.getVariance() / n)));
    }

    @Test
    void transitionsStayExactWhenTheClockRangesOverManyTimesItsMean() {
        CreditDynamics wild = dynamics("parameters.mean", 0.01, "parameters.volatility", 20);
        float[][] factors = {new float[3], {0.005f, 0.05f, 4}, new float[3]};
        float[][] probabilities = new float[MigrationMatrix.STATES][3];
        wild.transitions(Horizon.ONE_YEAR, Rating.CC, factors, probabilities);
        for (int path = 0; path < 3; path++) {
            assertThat((double) probabilities[MigrationMatrix.DEFAULT][path])
                    .isCloseTo(SPECTRUM.transitions(7, factors[1][path] / 0.01)[MigrationMatrix.DEFAULT], within(5e-6));
        }
    }

    @Test
    void aSmallChangeOfParametersMovesEveryScenarioALittle() {
        float[][] before = oneYear(dynamics(), 0);
        float[][] after = oneYear(dynamics("parameters.volatility", 1.2001), 0);
        assertThat(after[0]).containsExactly(before[0], within(0.002f));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theClosedFormIsTheExpectedSurvivalOnASimulatedClock(boolean complexEigenvalues) {
        CreditSettings settings = complexEigenvalues ? TestMatrices.settings(FIXED, TestMatrices.circling()) : FIXED;
        Spectrum spectrum = RepairedMatrix.of(settings).generator().spectrum();
        CirProcess pricing = TRUTH.pricing();
        IntensityStep step = new IntensityStep(pricing, 1.0 / 12);
        SummaryStatistics price = new SummaryStatistics();
        for (int block = 0; block < 20; block++) {
            double[] intensity = new double[Drivers.PATHS];
            double[] clock = new double[Drivers.PATHS];
            Arrays.fill(intensity, 3);
            for (int year = 0; year < 5; year++) {
                Drivers drivers = Drivers.of(year, "pricing", block);
                for (int month = 0; month < 12; month++) {
                    step.advance(intensity, clock, drivers.lead(month));
                }
            }
            for (double elapsed : clock) {
                price.addValue(1 - 0.6 * spectrum.transitions(3, elapsed)[MigrationMatrix.DEFAULT]);
            }
        }
        double spread =
                new MarkovClock().dynamics(ClockMarket.fit(List.of(), settings)).spread(Rating.BBB, 5);
        assertThat(Math.exp(-5 * spread))
                .isCloseTo(price.getMean(), within(4 * Math.sqrt(price.getVariance() / price.getN())));
    }

    @Test
    void priceRatiosEqualThePlainFormulaInsideAndBeyondTheTable() {
        double[] tenors = {0, 0.25, 5, 30, 100};
        float[][] factors = {{0, 0.3f, 3, 8, 17, 90}, new float[6]};
        CreditDynamics.SpreadMoves moves = dynamics().spreadMoves(tenors);
        for (Rating rating : Rating.SCALE) {
            float[][] ratios = new float[tenors.length][6];
            moves.priceRatios(rating, factors, ratios);
            for (int i = 0; i < tenors.length; i++) {
                TenorPricer pricer = new TenorPricer(SPECTRUM, TRUTH, tenors[i]);
                for (int path = 0; path < 6; path++) {
                    double change = pricer.at(factors[0][path]).spread(rating.index())
                            - pricer.at(3).spread(rating.index());
                    assertThat((double) ratios[i][path]).isCloseTo(Math.exp(-change * tenors[i]), within(5e-6));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"historical, 3", "market-implied, 1", "none, Infinity"})
    void ratingsMoveOnTheClockOverItsPace(String migration, double pace) {
        float[][] factors = {new float[5], {0, 0.5f, 3, 12, 200}, new float[5]};
        CreditDynamics dynamics = dynamics("migration", migration);
        RatingGenerator generator = RatingGenerator.of(MigrationMatrix.MOODYS);
        for (Rating from : Rating.SCALE) {
            float[][] probabilities = new float[MigrationMatrix.STATES][5];
            dynamics.transitions(Horizon.ONE_YEAR, from, factors, probabilities);
            for (int path = 0; path < 5; path++) {
                double[] exact = generator.transitions(factors[1][path] / pace)[from.index()];
                for (int to = 0; to < exact.length; to++) {
                    assertThat((double) probabilities[to][path]).isNotNegative().isCloseTo(exact[to], within(1e-6));
                }
            }
        }
    }
}
