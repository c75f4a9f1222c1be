package dev.headroom.app;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The valuation date of a command. */
final class AsOfOption {
    @Option(names = "--as-of", paramLabel = "DATE", description = "The valuation date (default: the market's last).")
    private @Nullable LocalDate date;

    /** The market's last date that is not after the one asked for. */
    LocalDate in(MarketHistory history) {
        if (date == null) {
            return history.latestDate();
        }
        LocalDate quoted = history.dates().floor(date);
        if (quoted == null) {
            throw new BadInputException("--as-of " + date + " is before the market's first date, "
                    + history.dates().first() + "; choose a later date");
        }
        if (!quoted.equals(date)) {
            Console.warn("The market has no quotes on " + date + "; using " + quoted);
        }
        return quoted;
    }
}
