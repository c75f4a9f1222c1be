package dev.headroom.ingest.volatility;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.VolatilityQuote;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One volatility, with the row that gave it. */
record DatedVolatility(String currency, LocalDate date, VolatilityQuote quote, Row row) {
    /** No market has had a normal volatility of rates this low, in basis points, or a lognormal one of shares, in percent. */
    static final double LOWEST = 2.5;

    DatedVolatility {
        if (!MarketSnapshot.isCurrency(currency)) {
            throw row.error(Cells.quoted(currency) + " is not a currency code such as EUR");
        }
    }

    /** The option, for a message. */
    String option() {
        return Stream.of(currency, quote.kind(), quote.series(), quote.expiry(), quote.tenor(), quote.moneynessPct())
                        .map(part -> Objects.toString(part, ""))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" "))
                + " on " + date;
    }
}
