package dev.headroom.quant.revaluation.grid;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.revaluation.grid.GridRevaluer.Workspace;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelledRiskTest {
    /** A bond that revalues itself. */
    private record Wrapped(CashFlows flows) implements ModelledInstrument {
        @Override
        public void revalue(HorizonPaths outcome, double[] values) {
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
        PricingMarket market = PricingMarket.of(
                Runs.set(Runs.set(Runs.PARAMETERS, "capital.income", "expected"), "credit.issuerVolatility", 0));
        List<PricedPosition> plain =
                PricedPosition.all(portfolio(bond("Z", rating, 1, 0, "3000d")), market, new Warnings());
        PricedPosition zero = plain.get(0);
        GridRevaluer revaluer = new GridRevaluer(market, plain);
        Timeline timeline = revaluer.timeline(Horizon.ONE_YEAR);
        Workspace workspace = revaluer.workspace(Drivers.PATHS);
        workspace.load(
                Horizon.ONE_YEAR,
                Runs.BLOCKS.get(0).oneYear(),
                IntStream.range(0, Drivers.PATHS).toArray());

        GridGains expected = workspace.gains(new GridBook(plain, timeline));
        GridGains actual = workspace.gains(new GridBook(
                List.of(new PricedPosition(zero.position(), zero.issuer(), new Wrapped(zero.flows()), market)),
                timeline));

        // A bond's jumps take their rate moves from the coarser grid.
        assertThat(IntStream.range(0, Drivers.PATHS))
                .allMatch(path -> Math.abs(total(actual, path) - total(expected, path)) < 1e-4);
        for (Function<GridGains, float[]> part : List.<Function<GridGains, float[]>>of(
                gains -> gains.rates, gains -> gains.spread, gains -> gains.migration)) {
            assertThat(IntStream.range(0, Drivers.PATHS))
                    .allMatch(path -> Math.abs(part.apply(actual)[path] - part.apply(expected)[path]) < 1e-6);
        }
    }

    private static double total(GridGains gains, int path) {
        return gains.rollDown
                + gains.spreadIncome
                + gains.rates[path]
                + gains.spread[path]
                + gains.migration[path]
                + gains.interaction[path];
    }
}
