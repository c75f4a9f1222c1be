package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.numerics.MaturityGrid;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grids that cover some positions, and the means to revalue them in scenarios. Safe for use by several threads. */
public final class GridRevaluer {
    private final PricingMarket market;
    private final MaturityGrid rateGrid;
    private final MaturityGrid spreadGrid;
    private CreditDynamics.@Nullable SpreadMoves spreadMoves;

    /** One thread's working space for a fixed number of paths. */
    public static final class Workspace {
        private final PriceMoves moves;
        private final MigrationDraws migrations;
        private final PricingBasis basis;

        private Workspace(PriceMoves moves, MigrationDraws migrations, PricingBasis basis) {
            this.moves = moves;
            this.migrations = migrations;
            this.basis = basis;
        }

        /** Takes some scenarios and their numbers within the run. */
        public void load(Horizon horizon, FactorBlock factors, int[] scenarios) {
            moves.load(factors.rows(basis.curve()), factors.rows(basis.spreads()));
            moves.loadOthers(factors);
            migrations.load(horizon, factors.rows(basis.spreads()), scenarios);
        }

        public GridGains gains(GridBook book) {
            return book.gains(moves, migrations);
        }
    }

    public GridRevaluer(PricingMarket market, List<PricedPosition> positions) {
        this.market = market;
        double longest = positions.stream()
                .mapToDouble(position -> position.instrument().years())
                .max()
                .orElse(0);
        // Nothing that is left at the first horizon is longer than this.
        double remaining = longest - Horizon.ONE_MONTH.years();
        rateGrid = MaturityGrid.forRates(market.rateTenors(), remaining);
        spreadGrid = MaturityGrid.forSpreads(remaining);
    }

    public Timeline timeline(Horizon horizon) {
        return new Timeline(market, horizon, rateGrid, spreadGrid);
    }

    public Workspace workspace(int paths) {
        return new Workspace(
                new PriceMoves(paths, market.rateTenors(), rateGrid, spreadGrid, this::spreadMoves, market::credit),
                new MigrationDraws(paths, market::credit),
                market.basis());
    }

    private synchronized CreditDynamics.SpreadMoves spreadMoves() {
        if (spreadMoves == null) {
            spreadMoves = market.credit().spreadMoves(spreadGrid.nodes());
        }
        return spreadMoves;
    }
}
