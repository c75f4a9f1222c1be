package dev.headroom.quant.revaluation.grid;

/** The change in net assets on each path up to a horizon, discounted to today, in parts that add up to it. */
public final class GridGains {
    /** If rates alone move. */
    public final float[] rates;

    /** If spreads alone move. */
    public final float[] spread;

    /** If issuers migrate and default while rates and spreads stand still. */
    public final float[] migration;

    /** What comes only from several of these happening together. */
    public final float[] interaction;

    /** From moving along the risk-free curve as it stands. It is the same on every path. */
    public double rollDown;

    /** From earning today's spreads. It is the same on every path. */
    public double spreadIncome;

    GridGains(int paths) {
        rates = new float[paths];
        spread = new float[paths];
        migration = new float[paths];
        interaction = new float[paths];
    }
}
