package dev.headroom.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.monitoring.VarScorecard.Breach;
import dev.headroom.quant.market.Rating;
import dev.headroom.streaming.events.AlertState;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the page is drawn from; {@code types.d.ts} is its twin in the browser. Rates are decimals. */
record View(
        boolean live,
        String note,
        List<String> problems,
        List<PortfolioView> portfolios,
        List<MarketView> markets,
        List<FeedView> feeds,
        List<AlertState> alerts,
        List<UndertakingView> undertakings,
        List<Double> ratioLimits) {
    /**
     * An undertaking.
     *
     * @param position its latest, without the curves
     * @param madeAt when that was published; absent in a report
     * @param refusal why it is not that of the present inputs
     */
    record UndertakingView(
            String name,
            @Nullable JsonNode position,
            @Nullable String madeAt,
            @Nullable String refusal,
            List<RatioPoint> history) {}

    /** The ratio in force on a date, and each variant's by its path in a position. */
    record RatioPoint(LocalDate date, @Nullable Double ratio, Map<String, Double> variants) {}

    /**
     * A factor of a market beside its rates and credit.
     *
     * @param level absent unless it is an index or an exchange rate
     * @param monthEnds its latest levels, by month
     */
    record FactorView(
            String kind,
            String name,
            @Nullable LocalDate date,
            @Nullable Double level,
            @Nullable Double volatility,
            Map<String, Double> monthEnds,
            List<String> warnings) {}

    /**
     * A market's quotes, whether or not it has curves.
     *
     * @param lastDate the latest that it has been sent, even if that is held
     * @param quotedAt when its quotes last changed
     */
    record FeedView(
            String currency,
            @Nullable LocalDate lastDate,
            @Nullable String quotedAt) {}

    /**
     * A portfolio.
     *
     * @param madeAt when its figure was published; absent in a report
     * @param refusal why the figure is not that of the present positions and market
     * @param previous the figure of the date before
     */
    record PortfolioView(
            String id,
            @Nullable Figure figure,
            @Nullable String madeAt,
            @Nullable RollingFigure rolling,
            @Nullable String refusal,
            @Nullable HistoryPoint previous,
            List<Breach> exceptions,
            List<HistoryPoint> history) {}

    record HistoryPoint(
            LocalDate asOf,
            double value,
            double scr,
            double scrLow,
            double scrHigh,
            double var95OneYear,
            double var995OneMonth,
            double standardFormulaCurrent,
            double standardFormulaFrom2027,
            @Nullable Double solvencyRatio) {}

    record MarketView(
            String currency,
            @Nullable MarketDetail detail,
            @Nullable String refusal,
            List<MarketPoint> history,
            List<FactorView> factors) {}

    record MarketPoint(LocalDate asOf, @Nullable Double intensity, List<Double> marketPriceOfRisk) {}

    record MarketDetail(
            LocalDate asOf,
            LocalDate curveDate,
            @Nullable String creditDate,
            String rateModel,
            @Nullable String creditModel,
            @Nullable Double rSquared,
            List<FanPoint> fan,
            List<SpreadPoint> spreads,
            List<String> warnings) {}

    /** Today's zero rate, and its quantiles in a year at 0.5, 5, 25, 75, 95 and 99.5%. */
    record FanPoint(double tenor, double today, List<Double> quantiles) {}

    record SpreadPoint(Rating rating, double tenor, double market, double model) {}
}
