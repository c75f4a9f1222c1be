package dev.headroom.quant.revaluation.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class MigrationDrawsTest {
    private static final CreditRisk CREDIT = Runs.market().credit();

    private static MigrationDraws loaded(ScenarioBlock block) {
        MigrationDraws migrations = new MigrationDraws(Drivers.PATHS, () -> CREDIT);
        migrations.load(
                Horizon.ONE_YEAR,
                block.oneYear().rows(FactorId.credit("EUR")),
                IntStream.range(0, Drivers.PATHS)
                        .map(path -> block.index() * Drivers.PATHS + path)
                        .toArray());
        return migrations;
    }

    private static int[] states(MigrationDraws migrations, int issuer, RatingLimits limits) {
        int[] states = new int[Drivers.PATHS];
        Arrays.fill(states, limits.from());
        migrations.draw(new MigrationDraws.Obligor(OwnShocks.ofIssuer(1, "issuer " + issuer), null, limits));
        for (int move = 0; move < migrations.count(); move++) {
            states[migrations.path(move)] = migrations.state(move);
        }
        return states;
    }

    @Test
    void anIssuersTwoRatingsNeverMoveApartAndEachKeepsTheMatrixsMean() {
        RatingLimits seniors = RatingLimits.of(CREDIT, Horizon.ONE_YEAR, Rating.BBB.index(), 0);
        RatingLimits juniors = RatingLimits.of(CREDIT, Horizon.ONE_YEAR, Rating.B.index(), 0);
        int issuers = 100;
        SummaryStatistics[] shares = new SummaryStatistics[CreditStates.COUNT];
        Arrays.setAll(shares, state -> new SummaryStatistics());
        int apart = 0;
        for (ScenarioBlock block : Runs.BLOCKS) {
            MigrationDraws migrations = loaded(block);
            int[][] counts = new int[CreditStates.COUNT][Drivers.PATHS];
            for (int issuer = 0; issuer < issuers; issuer++) {
                int[] senior = states(migrations, issuer, seniors);
                int[] junior = states(migrations, issuer, juniors);
                for (int path = 0; path < Drivers.PATHS; path++) {
                    counts[junior[path]][path]++;
                    boolean opposite = (senior[path] - seniors.from()) * (junior[path] - juniors.from()) < 0;
                    apart += opposite || (senior[path] == CreditStates.DEFAULT && junior[path] < CreditStates.DEFAULT)
                            ? 1
                            : 0;
                }
            }
            for (int state = 0; state < CreditStates.COUNT; state++) {
                for (int count : counts[state]) {
                    shares[state].addValue(count / (double) issuers);
                }
            }
        }
        assertThat(apart).isZero();
        double[] expected = CREDIT.expectedTransitions(Horizon.ONE_YEAR, Rating.B);
        for (int state = 0; state < CreditStates.COUNT; state++) {
            assertThat(shares[state].getMean())
                    .isCloseTo(
                            expected[state], within(4 * Math.sqrt(shares[state].getVariance() / shares[state].getN())));
        }
    }

    @Test
    void ownShocksAreIndependentStandardNormalsFarIntoTheTail() {
        int issuers = 400;
        int scenarios = 20_000;
        double share = 0.05;
        float limit = RatingLimits.quantile(share);
        float rare = RatingLimits.quantile(1e-4);
        long[] keys = IntStream.range(0, issuers)
                .mapToLong(i -> OwnShocks.ofIssuer(1, "issuer " + i))
                .toArray();
        double variance = 0;
        double product = 0;
        int beyond = 0;
        for (int scenario = 0; scenario < scenarios; scenario++) {
            int count = 0;
            for (long key : keys) {
                double shock = OwnShocks.forAssets(key, scenario);
                count += shock < limit ? 1 : 0;
                beyond += shock < rare ? 1 : 0;
                product += shock * OwnShocks.forSpread(key, scenario);
            }
            variance += Math.pow(count - issuers * share, 2) / scenarios;
        }
        // The count is binomial; a correlation of 0.0001 would add 4%, which is four standard errors.
        assertThat(variance).isCloseTo(issuers * share * (1 - share), withinPercentage(4));
        assertThat((double) beyond).isCloseTo(800, within(4 * Math.sqrt(800)));
        assertThat(product / issuers / scenarios).isCloseTo(0, within(4 / Math.sqrt(issuers * scenarios)));
    }
}
