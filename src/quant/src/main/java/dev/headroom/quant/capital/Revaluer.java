package dev.headroom.quant.capital;

import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.instruments.PricingMarket;
import dev.headroom.quant.model.Drivers;
import dev.headroom.quant.model.Horizon;
import dev.headroom.quant.scenario.RiskFactors;
import dev.headroom.quant.scenario.ScenarioBlock;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The grids that cover some positions, and the means to revalue them in scenarios. Safe for use by several threads. */
final class Revaluer {
    private final PricingMarket market;
    private final Grid rateGrid;
    private final Grid spreadGrid;
    private CreditDynamics.@Nullable SpreadMoves spreadMoves;

    /** One thread's working space for a fixed number of paths. */
    record Workspace(Moves moves, Migrations migrations) {
        /** Takes some scenarios and their numbers within the run. */
        void load(Horizon horizon, RiskFactors factors, int[] scenarios) {
            moves.load(factors);
            migrations.load(horizon, factors.credit(), scenarios);
        }

        void load(Horizon horizon, ScenarioBlock block) {
            int first = block.index() * Drivers.PATHS;
            load(
                    horizon,
                    block.at(horizon),
                    IntStream.range(first, first + Drivers.PATHS).toArray());
        }

        Gains gains(Book book) {
            return book.gains(moves, migrations);
        }
    }

    Revaluer(PricingMarket market, List<PricedPosition> positions) {
        this.market = market;
        double longest = positions.stream()
                .mapToDouble(position -> position.instrument().years())
                .max()
                .orElse(0);
        // Nothing that is left at the first horizon is longer than this.
        double remaining = longest - Horizon.ONE_MONTH.years();
        rateGrid = Grid.forRates(market.rateTenors(), remaining);
        spreadGrid = Grid.forSpreads(remaining);
    }

    Timeline timeline(Horizon horizon) {
        return new Timeline(market, horizon, rateGrid, spreadGrid);
    }

    Workspace workspace(int paths) {
        return new Workspace(
                new Moves(paths, market.rateTenors(), rateGrid, spreadGrid, this::spreadMoves),
                new Migrations(paths, market::credit));
    }

    private synchronized CreditDynamics.SpreadMoves spreadMoves() {
        if (spreadMoves == null) {
            spreadMoves = market.credit().spreadMoves(spreadGrid.nodes());
        }
        return spreadMoves;
    }
}
