package dev.headroom.testing.services;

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
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Inputs that are quick to compute on, for tests of how the services move them. */
public final class TestRuns {
    /** The demo's market without its credit quotes; monthly for its first 96 dates. */
    public static final List<MarketSnapshot> RATES = DemoMarket.snapshots().stream()
            .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
            .toList();

    private static final int FIRST_MONTH = 40;

    private TestRuns() {}

    /** The parameters of one of 56 consecutive months, counted from zero. */
    public static ModelParameters parameters(int month, int scenarios) {
        return calibrated(RATES.subList(0, FIRST_MONTH + month), Settings.DEFAULTS.with("scenarios", scenarios));
    }

    /** The parameters of a history's last date. */
    public static ModelParameters calibrated(List<MarketSnapshot> snapshots, Settings settings) {
        MarketHistory history = MarketHistory.of(snapshots, settings.section(CurveSettings.class));
        return new Calibrator(settings)
                .calibrate(history, history.latestDate(), NamedValues.EMPTY)
                .parameters();
    }

    /** So many government bonds in euros. */
    public static Portfolio bonds(String id, int count) {
        return new Portfolio(
                id,
                "EUR",
                IntStream.range(0, count)
                        .mapToObj(i -> new Position(
                                "G" + i,
                                PositionType.BOND,
                                "Government",
                                Rating.GOV,
                                "EUR",
                                1e6,
                                3,
                                1,
                                Maturity.parse((5 + i % 20) + "y"),
                                null,
                                DayCount.ACT_ACT,
                                null,
                                Exposure.EXEMPT,
                                Map.of()))
                        .toList());
    }
}
