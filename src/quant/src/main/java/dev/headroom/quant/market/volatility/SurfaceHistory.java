package dev.headroom.quant.market.volatility;

import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One surface as it stands on a date, and how its general level has moved.
 *
 * <p>From one date to the next the level moves by the geometric mean of the changes in the options that both quote. An
 * option that is no longer quoted moves with the level for some months, so that one tick does not replace a surface.
 *
 * @param series the index of equity options; otherwise empty
 * @param levels at each month-end and on the latest dates; 1 on the first
 */
public record SurfaceHistory(String series, VolatilitySurface surface, NavigableMap<LocalDate, Double> levels) {
    /** An option's last quote, with the level on that date. */
    private record Seen(LocalDate date, VolatilityQuote quote, double level) {}

    /**
     * A market's surfaces of one kind up to a date, in the order of their series.
     *
     * @param recent how many of the latest dates count, besides the last of each month
     * @param carryMonths how long an option that is no longer quoted stays in the surface
     */
    public static List<SurfaceHistory> all(
            MarketHistory history, VolatilityQuote.Kind kind, LocalDate asOf, int recent, int carryMonths) {
        Map<String, NavigableMap<LocalDate, List<VolatilityQuote>>> bySeries = new TreeMap<>();
        for (LocalDate date : history.dates().headSet(asOf, true)) {
            history.snapshot(date).orElseThrow().volatilities().stream()
                    .filter(quote -> quote.kind() == kind)
                    .collect(Collectors.groupingBy(VolatilityQuote::series))
                    .forEach((series, quotes) -> bySeries.computeIfAbsent(series, key -> new TreeMap<>())
                            .put(date, quotes));
        }
        return bySeries.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue(), recent, carryMonths))
                .toList();
    }

    /** The date of the latest quote. */
    public LocalDate date() {
        return levels.lastKey();
    }

    private static SurfaceHistory of(
            String series, NavigableMap<LocalDate, List<VolatilityQuote>> byDate, int recent, int carryMonths) {
        Map<VolatilityQuote, Seen> seen = new TreeMap<>(VolatilityQuote.BY_OPTION);
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = 1;
        int later = byDate.size();
        for (Map.Entry<LocalDate, List<VolatilityQuote>> day : byDate.entrySet()) {
            LocalDate date = day.getKey();
            level = levelShownBy(day.getValue(), seen).orElse(level);
            for (VolatilityQuote quote : day.getValue()) {
                seen.put(quote, new Seen(date, quote, level));
            }
            LocalDate next = byDate.higherKey(date);
            if (--later < recent || next == null || !YearMonth.from(next).equals(YearMonth.from(date))) {
                levels.put(date, level);
            }
        }
        double latest = level;
        LocalDate oldest = byDate.lastKey().minusMonths(carryMonths);
        List<VolatilityQuote> quotes = seen.values().stream()
                .filter(last -> !last.date().isBefore(oldest))
                .map(last -> last.quote().times(latest / last.level()))
                .toList();
        return new SurfaceHistory(series, new VolatilitySurface(quotes), levels);
    }

    /** Empty if none of the options has been quoted before. */
    private static OptionalDouble levelShownBy(List<VolatilityQuote> quotes, Map<VolatilityQuote, Seen> seen) {
        double sum = 0;
        int count = 0;
        for (VolatilityQuote quote : quotes) {
            Seen last = seen.get(quote);
            if (last != null) {
                sum += StrictMath.log(last.level() * quote.vol() / last.quote().vol());
                count++;
            }
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(StrictMath.exp(sum / count));
    }
}
