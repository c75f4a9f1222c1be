package dev.headroom.quant.check;

import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;

/**
 * The market and settings to check the models on. A paper's own figures need neither.
 *
 * @param history that of the reporting currency
 * @param markets that one and all others
 */
public record CheckSubject(MarketHistory history, LocalDate asOf, Settings settings, List<MarketHistory> markets) {
    public CheckSubject(MarketHistory history, LocalDate asOf, Settings settings) {
        this(history, asOf, settings, List.of(history));
    }
}
