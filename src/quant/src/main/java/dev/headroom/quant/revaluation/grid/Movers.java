package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.numerics.MaturityGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the ways in which a payment's spread can move: with a rating's curve, in proportion to a base of its own, or both.
 *
 * <p>Own bases lie on a grid, so that any number of priced bonds cost a few curves of price moves. A mover without an own
 * base has its state's number.
 */
final class Movers {
    /** The panels' ends, as spreads. */
    private static final double[] PANELS = {0.005, 0.01, 0.02, 0.03, 0.05, 0.08, 0.12, 0.18, 0.3, 0.5, 1, 2, 4};

    private static final MaturityGrid GRID = MaturityGrid.of(PANELS);
    private static final double[] BASES = GRID.nodes();

    static final int COUNT = CreditStates.COUNT * BASES.length;

    /** The part of a payment that one mover takes. */
    record Share(int mover, double weight) {}

    private Movers() {}

    /** The movers that together act as a state's curve and an own base. */
    static List<Share> of(int state, double base) {
        if (base == 0) {
            return List.of(new Share(state, 1));
        }
        MaturityGrid.Stencil stencil = GRID.stencil(Math.min(base, BASES[BASES.length - 1]));
        List<Share> shares = new ArrayList<>();
        for (int i = 0; i < MaturityGrid.Stencil.WIDTH; i++) {
            shares.add(new Share(state + CreditStates.COUNT * (stencil.first() + i), stencil.weight(i)));
        }
        return shares;
    }

    static int state(int mover) {
        return mover % CreditStates.COUNT;
    }

    static double base(int mover) {
        return BASES[mover / CreditStates.COUNT];
    }
}
