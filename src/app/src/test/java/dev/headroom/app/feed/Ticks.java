package dev.headroom.app.feed;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Snapshots as a faulty feed sends them. */
public final class Ticks {
    private Ticks() {}

    /** With every risk-free rate higher by so many points. */
    public static MarketSnapshot shifted(MarketSnapshot snapshot, double points) {
        return changed(snapshot, quote -> quote.curve() == CurveName.RISK_FREE, rate -> rate + points);
    }

    public static MarketSnapshot changed(MarketSnapshot snapshot, Predicate<Quote> which, DoubleUnaryOperator change) {
        List<Quote> quotes = snapshot.quotes().stream()
                .map(quote -> which.test(quote)
                        ? new Quote(quote.curve(), quote.tenor(), quote.quote(), change.applyAsDouble(quote.ratePct()))
                        : quote)
                .toList();
        return new MarketSnapshot(
                snapshot.currency(), snapshot.date(), quotes, snapshot.levels(), snapshot.volatilities());
    }

    public static MarketSnapshot dated(MarketSnapshot snapshot, LocalDate date) {
        return new MarketSnapshot(
                snapshot.currency(), date, snapshot.quotes(), snapshot.levels(), snapshot.volatilities());
    }

    public static List<MarketSnapshot> after(List<MarketSnapshot> history, MarketSnapshot... more) {
        return Stream.concat(history.stream(), Stream.of(more)).toList();
    }
}
