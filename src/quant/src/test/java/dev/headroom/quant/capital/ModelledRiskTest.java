package dev.headroom.quant.capital;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Revaluer.Workspace;
import dev.headroom.quant.curve.ZeroCurve;
import dev.headroom.quant.instruments.CashFlows;
import dev.headroom.quant.instruments.ModelledInstrument;
import dev.headroom.quant.instruments.Outcome;
import dev.headroom.quant.instruments.PricingMarket;
import dev.headroom.quant.instruments.Warnings;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.model.Drivers;
import dev.headroom.quant.model.Horizon;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelledRiskTest {
    /** A bond that revalues itself. */
    private record Wrapped(CashFlows flows) implements ModelledInstrument {
        @Override
        public void revalue(Outcome outcome, double[] values) {
            outcome.addValue(flows, true, values);
        }

        @Override
        public double value() {
            return flows.value();
        }

        @Override
        public double valueOn(ZeroCurve riskFree) {
            return flows.valueOn(riskFree);
        }

        @Override
        public Rating rating() {
            return flows.rating();
        }

        @Override
        public double years() {
            return flows.years();
        }

        @Override
        public double modifiedDuration() {
            return flows.modifiedDuration();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GOV", "A", "B"})
    void aBondBehindTheSeamHasTheBondsLossesInEveryPart(Rating rating) {
        PricingMarket market = Runs.market();
        List<PricedPosition> plain =
                PricedPosition.all(portfolio(bond("Z", rating, 1, 0, "3000d")), market, new Warnings());
        PricedPosition zero = plain.get(0);
        Revaluer revaluer = new Revaluer(market, plain);
        Timeline timeline = revaluer.timeline(Horizon.ONE_YEAR);
        Workspace workspace = revaluer.workspace(Drivers.PATHS);
        workspace.load(Horizon.ONE_YEAR, Runs.BLOCKS.get(0));

        Gains expected = workspace.gains(new Book(plain, timeline));
        Gains actual = workspace.gains(new Book(
                List.of(new PricedPosition(zero.position(), zero.issuer(), new Wrapped(zero.flows()))), timeline));

        // A bond's jumps take their rate moves from the coarser grid.
        assertThat(IntStream.range(0, Drivers.PATHS))
                .allMatch(path -> Math.abs(actual.loss(path) - expected.loss(path)) < 1e-4);
        for (Function<Gains, float[]> part : List.<Function<Gains, float[]>>of(
                gains -> gains.rates, gains -> gains.spread, gains -> gains.migration)) {
            assertThat(IntStream.range(0, Drivers.PATHS))
                    .allMatch(path -> Math.abs(part.apply(actual)[path] - part.apply(expected)[path]) < 1e-6);
        }
    }
}
