package dev.headroom.quant.market;

/** The curve that a quote belongs to. */
public enum CurveName {
    RISK_FREE(Rating.GOV),
    AAA(Rating.AAA),
    AA(Rating.AA),
    A(Rating.A),
    BBB(Rating.BBB),
    BB(Rating.BB),
    B(Rating.B),
    CCC(Rating.CCC),
    CC(Rating.CC);

    private final Rating rating;

    CurveName(Rating rating) {
        this.rating = rating;
    }

    /** The rating of the bonds on this curve. */
    public Rating rating() {
        return rating;
    }

    @Override
    public String toString() {
        return this == RISK_FREE ? "risk-free" : name();
    }
}
