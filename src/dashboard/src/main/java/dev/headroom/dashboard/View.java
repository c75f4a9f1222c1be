package dev.headroom.dashboard;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.monitoring.VarScorecard.Breach;
import dev.headroom.quant.market.Rating;
import dev.headroom.streaming.events.AlertState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the page is drawn from; {@code types.d.ts} is its twin in the browser. Rates are decimals. */
record View(
        boolean live,
        String note,
        List<String> problems,
        List<PortfolioView> portfolios,
        List<MarketView> markets,
        List<FeedView> feeds,
        List<AlertState> alerts) {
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
     */
    record PortfolioView(
            String id,
            @Nullable Figure figure,
            @Nullable String madeAt,
            @Nullable RollingFigure rolling,
            @Nullable String refusal,
            List<Notice> alerts,
            List<Breach> exceptions,
            List<HistoryPoint> history) {}

    /** A line of text; its tone is {@code good}, {@code warn} or {@code bad}. */
    record Notice(String tone, String text) {}

    record HistoryPoint(
            LocalDate asOf,
            double scr,
            double scrLow,
            double scrHigh,
            double var95OneYear,
            double var995OneMonth,
            double standardFormulaCurrent,
            double standardFormulaFrom2027) {}

    record MarketView(
            String currency,
            @Nullable MarketDetail detail,
            @Nullable String refusal,
            List<MarketPoint> history) {}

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
