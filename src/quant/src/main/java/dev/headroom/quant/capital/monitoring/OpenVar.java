package dev.headroom.quant.capital.monitoring;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * One figure's VaRs at one horizon, with what it takes to score them once that has passed.
 *
 * @param due the day on which the horizon ends
 */
public record OpenVar(
        LocalDate asOf, int horizonMonths, LocalDate due, List<Figure.ValueAtRisk> valueAtRisk, FrozenBook book) {

    public OpenVar {
        valueAtRisk = List.copyOf(valueAtRisk);
    }

    /** One for each horizon of a figure, given the valuation that made it. */
    public static List<OpenVar> of(Figure figure, Valuation valuation) {
        return Arrays.stream(Horizon.values())
                .map(horizon -> new OpenVar(
                        figure.asOf(),
                        horizon.months(),
                        MonthEnds.later(figure.asOf(), horizon.months()),
                        figure.valueAtRisk().stream()
                                .filter(risk -> risk.horizonMonths() == horizon.months())
                                .toList(),
                        valuation.freeze(horizon)))
                .toList();
    }

    /** Whether a date is near enough to the end of the horizon to stand for it. */
    public static boolean isTimely(LocalDate date, LocalDate due, int horizonMonths) {
        return Math.abs(date.toEpochDay() - due.toEpochDay()) <= (horizonMonths == 1 ? 10 : 35);
    }
}
