package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The market files of a command. */
public final class MarketOptions {
    @Option(
            names = "--market",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Market files; several merge into one history.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final ContentOptions content = new ContentOptions();

    /** What a market file holds, where it does not say. */
    public static final class ContentOptions {
        @Option(
                names = "--currency",
                paramLabel = "CODE",
                description = "The currency, where a file does not say, or holds several.")
        private @Nullable String currency;

        @Option(
                names = "--curve",
                paramLabel = "CURVE",
                description = "risk-free, real, a rating or sovereign:XX, where a file does not say.")
        private @Nullable String curve;

        @Option(
                names = "--quote",
                paramLabel = "KIND",
                description =
                        "zero-continuous, zero-annual, zero-semiannual, par-annual, par-semiannual or spread, where a file does not say.")
        private @Nullable String quote;

        @Option(
                names = "--kind",
                paramLabel = "KIND",
                description = "equity, property, fx or cpi, for a download of levels.")
        private @Nullable String kind;

        @Option(
                names = "--series",
                paramLabel = "NAME",
                description = "The name of the series in a download of levels.")
        private @Nullable String series;

        public InputSettings over(InputSettings settings) {
            Map<String, String> flags = new TreeMap<>();
            if (currency != null) {
                flags.put("currency", currency);
            }
            if (curve != null) {
                flags.put("curve", curve);
            }
            if (quote != null) {
                flags.put("quote", quote);
            }
            if (kind != null) {
                flags.put("kind", kind);
            }
            if (series != null) {
                flags.put("series", series);
            }
            return Keys.apply(settings, flags);
        }
    }

    /** Takes these files if the command line names none. */
    public void orElse(List<Path> others) {
        if (!given()) {
            files = others;
        }
    }

    /** The settings under {@code input}, with the flags laid over them. */
    public InputSettings input(Configuration configuration) {
        return content.over(configuration.input());
    }

    public boolean given() {
        return !files.isEmpty();
    }

    /** Every snapshot of every currency, oldest first. */
    public List<MarketSnapshot> snapshots(Configuration configuration) {
        BadInputException.require(given(), "no market file; name one with --market FILE");
        Markets markets = MarketFiles.read(files, content.over(configuration.input()));
        markets.notes().forEach(Console::note);
        BadInputException.require(!markets.snapshots().isEmpty(), "%s: no quotes were found", files);
        return markets.snapshots();
    }

    /** The history of the one currency that the files hold, or that --currency picks. */
    public MarketHistory history(Configuration configuration) {
        List<MarketSnapshot> snapshots = snapshots(configuration);
        String currency = content.over(configuration.input()).currency();
        if (currency == null) {
            List<String> currencies = currencies(snapshots);
            BadInputException.require(
                    currencies.size() == 1, "the market files hold %s; pick one with --currency", currencies);
            currency = currencies.get(0);
        }
        return history(snapshots, currency, configuration);
    }

    /** The history of every currency in the files, by alphabet. */
    public List<MarketHistory> histories(Configuration configuration) {
        List<MarketSnapshot> snapshots = snapshots(configuration);
        return currencies(snapshots).stream()
                .map(currency -> history(snapshots, currency, configuration))
                .toList();
    }

    /** The currency that --currency picks, if it is given. It must be that of one of the markets. */
    public Optional<String> picked(List<MarketHistory> markets, Configuration configuration) {
        String currency = content.over(configuration.input()).currency();
        List<String> held = markets.stream().map(MarketHistory::currency).toList();
        BadInputException.require(
                currency == null || held.contains(currency),
                "the market files hold %s but not %s; give a %s market file",
                held,
                String.valueOf(currency),
                String.valueOf(currency));
        return Optional.ofNullable(currency);
    }

    /** The history of one currency among the snapshots. */
    public static MarketHistory history(List<MarketSnapshot> snapshots, String currency, Configuration configuration) {
        List<MarketSnapshot> own = snapshots.stream()
                .filter(snapshot -> snapshot.currency().equals(currency))
                .toList();
        BadInputException.require(
                !own.isEmpty(),
                "the market files hold %s but not %s; give a %s market file",
                currencies(snapshots),
                currency,
                currency);
        Settings settings = configuration.model();
        MarketHistory history = QuoteLedger.of(
                        own, settings.section(CurveSettings.class), settings.section(HoldSettings.class))
                .history();
        if (history.dates().isEmpty()) {
            throw new BadInputException(
                    AsOfOption.withRemedy(history.keptOut(LocalDate.MAX).get(0)));
        }
        return history;
    }

    /** Says which ticks were held, for a command that goes over many dates and has no figure to say it in. */
    public static void warnOfHolds(List<MarketHistory> markets) {
        markets.forEach(market -> market.ticks()
                .forEach(tick -> Console.warn(
                        tick.fate() == HeldTick.Fate.TAKEN ? tick.message() : AsOfOption.withRemedy(tick))));
    }

    public static List<String> currencies(List<MarketSnapshot> snapshots) {
        return snapshots.stream()
                .map(MarketSnapshot::currency)
                .distinct()
                .sorted()
                .toList();
    }
}
