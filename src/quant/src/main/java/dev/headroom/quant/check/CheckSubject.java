package dev.headroom.quant.check;

import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;

/** The market and settings to check the models on. A paper's own figures need neither. */
public record CheckSubject(MarketHistory history, LocalDate asOf, Settings settings) {}
