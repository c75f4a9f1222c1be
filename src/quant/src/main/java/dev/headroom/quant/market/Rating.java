package dev.headroom.quant.market;

import java.util.List;

/** A letter rating, or the two cases that have none. */
public enum Rating {
    AAA,
    AA,
    A,
    BBB,
    BB,
    B,
    CCC,
    CC,
    /** Free of credit risk. */
    GOV,
    /** Valued as BBB, with a warning. */
    UNRATED;

    /** The states of a migration matrix, best first. Default is the state after the last. */
    public static final List<Rating> SCALE = List.of(AAA, AA, A, BBB, BB, B, CCC, CC);

    /** This rating's place in {@link #SCALE}, or -1. */
    public int index() {
        return SCALE.indexOf(this);
    }
}
