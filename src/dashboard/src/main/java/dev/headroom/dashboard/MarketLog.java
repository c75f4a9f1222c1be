package dev.headroom.dashboard;

import dev.headroom.dashboard.View.MarketDetail;
import dev.headroom.dashboard.View.MarketPoint;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What has been published about one market. */
final class MarketLog {
    private final String currency;
    private final NavigableMap<LocalDate, MarketPoint> history = new TreeMap<>();
    private @Nullable ModelParameters latest;
    private @Nullable CalibratedMarket calibrated;
    private @Nullable MarketDetail detail;
    private @Nullable Outcome lastOutcome;

    MarketLog(String currency) {
        this.currency = currency;
    }

    /** Live parameters are of the market's latest date, so any later one has been retracted. */
    void addLive(ModelParameters parameters) {
        history.tailMap(parameters.asOf(), false).clear();
        add(parameters);
    }

    void add(ModelParameters parameters) {
        ModelFit credit = parameters.credit();
        history.put(
                parameters.asOf(),
                new MarketPoint(
                        parameters.asOf(),
                        credit == null ? null : credit.state().numbers().get("intensity"),
                        parameters.rates().state().vectors().getOrDefault("marketPriceOfRisk", List.of())));
        if (parameters.asOf().equals(history.lastKey())) {
            latest = parameters;
            detail = null;
        }
    }

    /** A live market's date moves back when one is retracted; a replay of earlier dates does not move it. */
    void add(FactorsEvent event) {
        if (calibrated == null || !event.required() || !event.market().asOf().isBefore(calibrated.asOf())) {
            calibrated = event.market();
        }
    }

    /** Its latest factors or, once their topic has dropped them, the rates and credit in its parameters. */
    Optional<CalibratedMarket> calibrated() {
        return Optional.ofNullable(calibrated)
                .or(() -> Optional.ofNullable(latest).map(CalibratedMarket::of));
    }

    /** The outcome that says why the market was not calibrated, or null once a run has come of it. */
    void refused(@Nullable Outcome outcome) {
        lastOutcome = outcome;
    }

    View.MarketView view(boolean withHistory, Predicate<LocalDate> retracted) {
        if (detail == null && latest != null) {
            detail = MarketCharts.of(latest);
        }
        return new View.MarketView(
                currency,
                detail,
                Refusal.standing(lastOutcome, latest == null ? null : latest.asOf()),
                withHistory
                        ? history.values().stream()
                                .filter(point -> !retracted.test(point.asOf()))
                                .toList()
                        : List.of(),
                calibrated == null ? List.of() : MarketCharts.factors(calibrated, withHistory));
    }
}
