package dev.headroom.quant;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The demo's market without its credit quotes, which calibrates in a few milliseconds. */
public final class DemoRates {
    private DemoRates() {}

    public static MarketHistory history() {
        return MarketHistory.of(
                DemoMarket.snapshots().stream()
                        .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
                        .toList(),
                CurveSettings.DEFAULTS);
    }

    /** The parameters of its last date. */
    public static ModelParameters run(Settings settings) {
        MarketHistory history = history();
        return new Calibrator(settings)
                .calibrate(history, history.latestDate(), NamedValues.EMPTY)
                .parameters();
    }

    /** A risk-free position in its currency, with no coupon. */
    public static Position position(
            String id, PositionType type, double notional, @Nullable Maturity maturity, Map<String, String> terms) {
        return new Position(
                id,
                type,
                "",
                Rating.GOV,
                "EUR",
                notional,
                0,
                0,
                maturity,
                null,
                DayCount.ACT_365,
                null,
                Exposure.EXEMPT,
                terms);
    }
}
