package dev.headroom.quant.revaluation.grid;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

    private float @Nullable [] volatility;

    GridGains(int paths) {
        rates = new float[paths];
        spread = new float[paths];
        migration = new float[paths];
        interaction = new float[paths];
    }

    /** If implied volatilities alone move; empty if no position follows them. */
    public Optional<float[]> volatility() {
        return Optional.ofNullable(volatility);
    }

    float[] volatilityToAddTo() {
        if (volatility == null) {
            volatility = new float[rates.length];
        }
        return volatility;
    }
}
