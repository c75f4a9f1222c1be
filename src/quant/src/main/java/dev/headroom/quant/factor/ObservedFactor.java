package dev.headroom.quant.factor;

import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A {@link FactorModel} whose forecasts can be set against history. It says which series it observes; its dynamics say how
 * to {@linkplain FactorDynamics#reader read} their changes from a scenario, or have a {@link KnownLaw}.
 */
public interface ObservedFactor {
    /**
     * One series over a market's whole history.
     *
     * @param values at least the last of each month
     * @param since when the history began that the model's forecasts wait for
     */
    record History(ForecastSeries series, Observations values, LocalDate since) {
        /** The histories of a factor's series, which all wait from one date. */
        public static List<History> of(
                Map<ForecastSeries, ? extends SortedMap<LocalDate, Double>> values, LocalDate since) {
            return values.entrySet().stream()
                    .map(entry -> new History(entry.getKey(), Observations.of(entry.getValue()), since))
                    .toList();
        }
    }

    /** Every series of this kind in a market. */
    List<History> observed(MarketHistory history, Settings settings);
}
