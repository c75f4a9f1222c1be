package dev.headroom.app;

import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Market and portfolio files in the plain layouts. */
public final class TestFiles {
    private TestFiles() {}

    public static Path market(Path file, List<MarketSnapshot> snapshots) {
        List<String> lines = new ArrayList<>(List.of("date,currency,curve,tenor,quote,rate_pct"));
        for (MarketSnapshot day : snapshots) {
            for (Quote quote : day.quotes()) {
                lines.add(day.date() + "," + day.currency() + "," + quote.curve() + "," + quote.tenor() + ","
                        + quote.quote() + "," + quote.ratePct());
            }
        }
        return write(file, lines);
    }

    public static Path portfolio(Path file, String... rows) {
        List<String> lines =
                new ArrayList<>(List.of("id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity"));
        lines.addAll(List.of(rows));
        return write(file, lines);
    }

    public static Path write(Path file, List<String> lines) {
        try {
            return Files.write(file, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
