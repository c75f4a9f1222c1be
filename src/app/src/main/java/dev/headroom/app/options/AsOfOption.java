package dev.headroom.app.options;

import static java.util.Objects.requireNonNull;

import dev.headroom.app.console.Console;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The valuation date of a command. */
public final class AsOfOption {
    @Option(names = "--as-of", paramLabel = "DATE", description = "The valuation date (default: the market's last).")
    private @Nullable LocalDate date;

    /** The parameters of a run on the last date, not after the one asked for, with a quote of something in its scope. */
    public ModelParameters parameters(Scope scope, List<MarketHistory> markets, Settings settings) {
        for (MarketHistory market : markets) {
            if (market.currency().equals(scope.currency())) {
                requireStarted(market);
            }
        }
        LocalDate latest = markets.stream()
                .map(MarketHistory::latestDate)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        ModelParameters parameters = new Calibrator(settings)
                .parameters(scope, markets, date == null || date.isAfter(latest) ? latest : date);
        warnUnlessAsked(parameters.asOf());
        return parameters;
    }

    /** The market's last date that is not after the one asked for. */
    public LocalDate in(MarketHistory history) {
        if (date == null) {
            return history.latestDate();
        }
        requireStarted(history);
        LocalDate quoted = requireNonNull(history.dates().floor(date));
        warnUnlessAsked(quoted);
        return quoted;
    }

    private void requireStarted(MarketHistory history) {
        if (date != null && date.isBefore(history.dates().first())) {
            throw new BadInputException("--as-of " + date + " is before the market's first date, "
                    + history.dates().first() + "; choose a later date");
        }
    }

    private void warnUnlessAsked(LocalDate used) {
        if (date != null && !used.equals(date)) {
            Console.warn("The market has no quotes on " + date + "; using " + used);
        }
    }
}
