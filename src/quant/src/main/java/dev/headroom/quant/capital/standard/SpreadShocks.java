package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.settings.Settings;

/** The spread charge on a corporate bond, by rating and duration alone. */
public final class SpreadShocks {
    /** Steps 5 and 6 share a column. */
    private static final int LAST_STEP = 5;

    private SpreadShocks() {}

    /** The charge over the duration: the rise in the spread that the charge stands for, to first order. */
    public static double widening(Settings settings, Rating rating, double duration) {
        ShockTable table = RegulationTables.SPREAD.or(
                settings.section(StandardFormulaSettings.class).spread());
        return Math.min(table.stress(duration, Math.min(rating.index(), LAST_STEP)), 1) / duration;
    }
}
