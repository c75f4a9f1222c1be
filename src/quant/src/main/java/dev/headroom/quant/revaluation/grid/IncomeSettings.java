package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.Labels;

/**
 * The setting under {@code capital} that says whether spreads are earned up to the horizon.
 *
 * @param income whether the spread income of the time up to the horizon lowers the loss
 */
public record IncomeSettings(Income income) {
    public static final IncomeSettings DEFAULTS = new IncomeSettings(Income.NONE);

    public enum Income {
        /** Payments move along today's spread curves as they come nearer. */
        EXPECTED,
        /** Each payment keeps the discount that its spread gives it today. */
        NONE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
