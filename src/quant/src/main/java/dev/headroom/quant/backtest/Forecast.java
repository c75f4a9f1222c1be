package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * What was forecast on one date, and what happened. Rates and spreads are continuous decimals, levels are as quoted, and a loss is an amount.
 *
 * @param current the level on that date; for a loss, net assets
 * @param rank the share of the model's scenarios below the outcome; for a loss, the lowest confidence whose VaR held,
 *     or 1
 * @param bands by every method that could make one, and always the model
 */
public record Forecast(
        ForecastSeries series,
        LocalDate date,
        int horizonMonths,
        double current,
        double realised,
        double rank,
        Map<Method, Band> bands) {

    private static final String PORTFOLIO = "portfolio";

    public Forecast {
        bands = Collections.unmodifiableMap(new EnumMap<>(bands));
    }

    /** What stands for a portfolio's loss among the series. */
    static ForecastSeries lossIn(String currency) {
        return ForecastSeries.ofLevel(new FactorId(currency, PORTFOLIO, ""), "portfolio loss");
    }

    public boolean isLoss() {
        return series.factor().kind().equals(PORTFOLIO);
    }

    /** Whether it is of an index or an exchange rate. */
    public boolean isLevel() {
        return series.isLevel() && !isLoss();
    }

    public Band band(Method method) {
        return Objects.requireNonNull(bands.get(method));
    }
}
