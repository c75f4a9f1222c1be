package dev.headroom.quant.factor;

import static dev.headroom.quant.BadInputException.require;

import java.util.List;

/**
 * What a long projection is asked for.
 *
 * @param years how many yearly steps follow today
 * @param tenors the rising constant maturities, in years, at which curves are given; they need not be whole
 */
public record ProjectionGrid(Measure measure, int years, List<Double> tenors) {
    public static final int MOST_YEARS = 100;
    public static final int LONGEST_TENOR = 100;

    public ProjectionGrid {
        tenors = List.copyOf(tenors);
        require(years >= 1 && years <= MOST_YEARS, "years is %d; it must be from 1 to %d", years, MOST_YEARS);
        require(!tenors.isEmpty(), "a projection needs at least one tenor");
        double previous = 0;
        for (double tenor : tenors) {
            require(
                    tenor > previous && tenor <= LONGEST_TENOR,
                    "tenors must rise, and be at most %d years",
                    LONGEST_TENOR);
            previous = tenor;
        }
    }
}
