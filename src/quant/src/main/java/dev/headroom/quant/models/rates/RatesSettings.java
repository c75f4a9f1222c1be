package dev.headroom.quant.models.rates;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code rates}.
 *
 * @param shift what is added to a rate to keep it positive, as a decimal; the estimator's own when absent
 * @param windowMonths how many of the latest month-ends are used; the estimator's own number when absent
 */
public record RatesSettings(
        String model,
        Estimator estimator,
        @Nullable Double shift,
        @Nullable Integer windowMonths) {
    public static final RatesSettings DEFAULTS = new RatesSettings("lmm", Estimator.ROBUST, null, null);

    public static final double WIDEST_SHIFT = 0.5;

    private static final int SHORTEST_WINDOW = 12;

    public RatesSettings {
        BadInputException.require(
                shift == null || (shift >= 0 && shift <= WIDEST_SHIFT),
                "rates.shift is %s; it must be a decimal from 0 to %s, such as 0.05 for 5%%",
                String.valueOf(shift),
                WIDEST_SHIFT);
        BadInputException.require(
                windowMonths == null || windowMonths >= SHORTEST_WINDOW,
                "rates.windowMonths is %s; it must be %d or more",
                String.valueOf(windowMonths),
                SHORTEST_WINDOW);
    }

    /** How a model's parameters are taken from history. */
    public enum Estimator {
        /** Built to forecast the tails out of sample. */
        ROBUST,
        /** As the model's paper has it. */
        PAPER;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
