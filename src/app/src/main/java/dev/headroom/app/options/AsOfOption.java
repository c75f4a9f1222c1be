package dev.headroom.app.options;

import static java.util.Objects.requireNonNull;

import dev.headroom.app.console.Console;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The valuation date of a command. */
public final class AsOfOption {
    @Option(names = "--as-of", paramLabel = "DATE", description = "The valuation date (default: the market's last).")
    private @Nullable LocalDate date;

    /** The parameters of a run on the last date, not after the one asked for, with a quote of something in its scope. */
    public ModelParameters parameters(Scope scope, List<MarketHistory> markets, Settings settings) {
        ModelParameters parameters = new Calibrator(settings).parameters(scope, markets, upTo(scope, markets));
        warnUnlessAsked(parameters.asOf());
        return parameters;
    }

    /** The date asked for, or the markets' last if that is earlier. */
    public LocalDate upTo(Scope scope, List<MarketHistory> markets) {
        for (MarketHistory market : markets) {
            if (market.currency().equals(scope.currency())) {
                requireStarted(market.knownOn(last()));
            }
        }
        keptOut(scope, markets).forEach(tick -> Console.warn(withRemedy(tick)));
        // A date that is held is still the one asked for, so that a figure can say what it goes without.
        LocalDate latest = markets.stream()
                .flatMap(market -> Stream.concat(
                        Stream.of(market.latestDate()),
                        market.keptOut(last()).stream().map(tick -> tick.date().date())))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return date == null || date.isAfter(latest) ? latest : date;
    }

    /** The snapshots up to the date that are held whole, and so leave a figure on the last good date. */
    public List<String> heldSnapshots(Scope scope, List<MarketHistory> markets) {
        return keptOut(scope, markets)
                .filter(tick -> tick.fate() == HeldTick.Fate.HELD)
                .map(AsOfOption::withRemedy)
                .toList();
    }

    /** The market's last good date that is not after the one asked for. */
    public LocalDate in(MarketHistory market) {
        MarketHistory history = market.knownOn(last());
        history.keptOut(last()).forEach(tick -> Console.warn(withRemedy(tick)));
        if (date == null) {
            return history.latestDate();
        }
        requireStarted(history);
        LocalDate quoted = requireNonNull(history.dates().floor(date));
        warnUnlessAsked(quoted);
        return quoted;
    }

    private void requireStarted(MarketHistory history) {
        if (history.dates().isEmpty()) {
            throw new BadInputException(withRemedy(history.keptOut(last()).get(0)));
        }
        if (date != null && date.isBefore(history.dates().first())) {
            throw new BadInputException("--as-of " + date + " is before the market's first date, "
                    + history.dates().first() + "; choose a later date");
        }
    }

    public void warnUnlessAsked(LocalDate used) {
        if (date != null && !used.equals(date)) {
            Console.warn("The market has no quotes on " + date + "; using " + used);
        }
    }

    /** A held tick in words, with what to do about it. */
    static String withRemedy(HeldTick tick) {
        return tick.message() + ". Correct it or, if it is right, set market.confirmed=" + tick.date();
    }

    /** The whole snapshots that are kept out; a figure's own warnings name any other tick that bears on it. */
    private Stream<HeldTick> keptOut(Scope scope, List<MarketHistory> markets) {
        return markets.stream()
                .filter(market -> scope.drawsOn(market.currency()))
                .flatMap(market -> market.knownOn(last()).keptOut(last()).stream())
                .filter(HeldTick::whole);
    }

    /** The date asked for; without one, the last that there is. */
    public LocalDate last() {
        return date == null ? LocalDate.MAX : date;
    }
}
