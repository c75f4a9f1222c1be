package dev.headroom.quant.backtest;

/** Who made a forecast. */
public enum Method {
    MODEL("Headroom"),
    /** For one year alone, and not for spreads or inflation, of which it gives no quantiles. */
    STANDARD_FORMULA("standard formula"),
    STANDARD_FORMULA_2027("standard formula from 2027"),
    /** The quantiles of all earlier changes over the same horizon. */
    HISTORICAL("historical simulation");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
