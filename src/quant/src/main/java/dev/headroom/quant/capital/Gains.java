package dev.headroom.quant.capital;

/** The change in net assets on each path up to a horizon, discounted to today, in parts that add up to it. */
final class Gains {
    /** If rates alone move. */
    final float[] rates;

    /** If spreads alone move. */
    final float[] spread;

    /** If issuers migrate and default while rates and spreads stand still. */
    final float[] migration;

    /** What comes only from several of these happening together. */
    final float[] interaction;

    /** From moving along the risk-free curve as it stands. It is the same on every path. */
    double rollDown;

    /** From earning today's spreads. It is the same on every path. */
    double spreadIncome;

    Gains(int paths) {
        rates = new float[paths];
        spread = new float[paths];
        migration = new float[paths];
        interaction = new float[paths];
    }

    double loss(int path) {
        return 0 - (rollDown + spreadIncome + rates[path] + spread[path] + migration[path] + interaction[path]);
    }
}
