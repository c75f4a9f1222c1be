package dev.headroom.calibrator;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketDay;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.levels.LevelFactor;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.events.AlertKind;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The alerts about a live market's quotes: held ticks, outliers, dates out of order, and silence. */
final class FeedAlerts {
    private final AlertLog log;
    private final AlertSettings settings;
    private final MeterRegistry metrics;
    private final Map<String, Long> heardAtMs = new ConcurrentHashMap<>();
    private final List<Gauge> gauges = new ArrayList<>();

    FeedAlerts(AlertLog log, AlertSettings settings, MeterRegistry metrics) {
        this.log = log;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** Brings a market's alerts up to its latest calibration, and gives its feed after that. */
    Feed calibrated(CalibratedMarket market, MarketHistory history, Feed before) {
        String currency = market.currency();
        List<HeldTick> keptOut = history.keptOut(LocalDate.MAX);
        Feed feed = before.calibrated(
                history, keptOut.stream().map(FeedAlerts::name).toList());
        // A tick that came together with the date that decided against it was never seen held, but is still news.
        Predicate<HeldTick> isHeld = tick -> tick.fate() == HeldTick.Fate.HELD;
        log.set(
                AlertKind.HELD_TICK,
                currency,
                causes(keptOut, isHeld.or(tick -> !before.reported().contains(name(tick)))));
        log.set(AlertKind.HELD_TICK, currency, causes(keptOut, isHeld));
        log.set(AlertKind.OUTLIER, currency, outliers(market, history));
        log.set(
                AlertKind.DATE_ORDER,
                currency,
                Stream.ofNullable(feed.lateDate())
                        .map(late -> cause(currency, late))
                        .toList());
        return feed;
    }

    /** Raises or ends a market's alert of silence. */
    void listen(MarketHistory history, Feed feed, long nowMs) {
        String currency = history.currency();
        if (heardAtMs.put(currency, feed.heardAtMs()) == null) {
            gauges.add(Gauge.builder("headroom.market.silence", () -> silenceSeconds(currency))
                    .description("Time since a live market's last snapshot")
                    .baseUnit("seconds")
                    .tag("currency", currency)
                    .register(metrics));
        }
        List<AlertCause> causes = new ArrayList<>();
        if (nowMs - feed.heardAtMs() >= settings.quietTime().toMillis()
                && !history.dates().isEmpty()) {
            causes.add(new AlertCause(
                    Long.toString(feed.heardAtMs()),
                    history.latestDate(),
                    "The " + currency + " feed has sent nothing since "
                            + Instant.ofEpochSecond(feed.heardAtMs() / 1_000) + ", over the limit of "
                            + settings.quietAfter() + "; its latest date is " + history.latestDate()));
        }
        log.set(AlertKind.QUIET_FEED, currency, causes);
    }

    /** Removes the gauges, so that they do not contradict those of the instance that takes the task over. */
    void close() {
        gauges.forEach(metrics::remove);
    }

    private double silenceSeconds(String currency) {
        long nowMs = metrics.config().clock().wallTime();
        return Math.max(0, nowMs - heardAtMs.getOrDefault(currency, nowMs)) / 1e3;
    }

    private static List<AlertCause> causes(List<HeldTick> ticks, Predicate<HeldTick> wanted) {
        return ticks.stream()
                .filter(wanted)
                .map(tick -> new AlertCause(
                        name(tick),
                        tick.date().date(),
                        tick.message() + ". Publish a correction, or use publish --retract or --confirm "
                                + tick.date()))
                .toList();
    }

    private static String name(HeldTick tick) {
        return tick.date() + "/" + tick.series();
    }

    private static AlertCause cause(String currency, Feed.LateDate late) {
        MarketDate latest = new MarketDate(currency, late.latest());
        return new AlertCause(
                late.latest().toString(),
                late.date(),
                "The snapshot " + new MarketDate(currency, late.date()) + " came after " + latest
                        + ", and figures follow the later date." + " If that was mistyped, use publish --retract "
                        + latest + "; if not, --confirm it");
    }

    /** What the models have left out of, or flagged in, the latest date of each series. */
    private static List<AlertCause> outliers(CalibratedMarket market, MarketHistory history) {
        List<AlertCause> causes = new ArrayList<>();
        for (FactorFit fit : market.fits()) {
            LocalDate date = fit.date();
            if (date == null) {
                continue;
            }
            List<String> messages = new ArrayList<>();
            if (fit.factor().equals(FactorId.credit(market.currency()))
                    && fit.fit().isAvailable()) {
                leftOut(fit, history.spreads(date)).ifPresent(messages::add);
            }
            Stream.concat(fit.warnings().stream(), fit.fit().warnings().stream())
                    .filter(warning -> warning.contains(LevelFactor.STEP_WARNING) && warning.contains(date.toString()))
                    .forEach(messages::add);
            if (!messages.isEmpty()) {
                causes.add(new AlertCause(fit.factor() + "/" + date, date, String.join(". ", messages)));
            }
        }
        history.day(market.asOf())
                .map(MarketDay::skipped)
                .orElse(List.of())
                .forEach(skipped -> causes.add(new AlertCause(Fingerprint.of(skipped), market.asOf(), skipped)));
        return causes;
    }

    private static Optional<String> leftOut(FactorFit credit, List<DatedSpreads> history) {
        if (history.isEmpty()) {
            return Optional.empty();
        }
        DatedSpreads latest = history.get(history.size() - 1);
        MarketDate day = new MarketDate(credit.factor().currency(), latest.date());
        String names = latest.spreads().stream()
                .filter(quoted -> credit.spreads().stream()
                        .noneMatch(used -> used.rating() == quoted.rating() && used.tenor() == quoted.tenor()))
                .map(quoted -> day + "/" + quoted.rating() + "/"
                        + Tenor.parse(String.format(Locale.ROOT, "%.4fm", 12 * quoted.tenor())))
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The credit model leaves out " + names
                        + ", as too far from the other quotes. Publish a correction, or use publish --retract");
    }
}
