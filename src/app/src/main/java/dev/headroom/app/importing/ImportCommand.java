package dev.headroom.app.importing;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.ingest.settings.MatrixFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how files are understood, as every other command reads them. */
@Command(
        name = "import",
        description = "Shows how files are understood: markets in the plain layout, holdings reconciled, or a matrix.")
public final class ImportCommand implements Runnable {
    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Market files; several merge into one history.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Option(
            names = "--portfolio",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Holdings to reconcile; with --market, to value too.")
    private List<Path> portfolios = new ArrayList<>();

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--json", description = "Print each portfolio's reconciliation as a line of JSON.")
    private boolean json;

    @Option(
            names = "--matrix",
            paramLabel = "FILE",
            description = "A migration matrix, to print as credit.matrixFile would use it.")
    private @Nullable Path matrix;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        BadInputException.require(
                Stream.of(!files.isEmpty(), !portfolios.isEmpty(), matrix != null)
                                .filter(given -> given)
                                .count()
                        == 1,
                "name market files, or --portfolio FILE, or --matrix FILE; one kind at a time");
        BadInputException.require(
                !portfolios.isEmpty() || !(json || market.given()),
                "--json and --market go with --portfolio; name market files by themselves");
        liabilities.requireOneOwner(portfolios.size());
        Configuration configuration = settings.load();
        if (matrix != null) {
            MatrixFiles.lines(matrix, Console::note).forEach(Console::out);
        } else if (portfolios.isEmpty()) {
            printMarkets(configuration);
        }
        for (Path file : portfolios) {
            HoldingsImport read = HoldingsImport.read(file, liabilities, market, asOf, configuration);
            read.warnings().forEach(Console::warn);
            Console.out(json ? Json.line(read) : read.text());
        }
    }

    private void printMarkets(Configuration configuration) {
        Markets markets = MarketFiles.read(files, market.input(configuration));
        List<MarketSnapshot> snapshots = markets.snapshots();
        markets.notes().forEach(Console::note);
        MarketFiles.write(snapshots, Console::out);
        Console.note(String.format(
                Locale.ROOT,
                "Imported %d %s in %s, from %s to %s.",
                snapshots.stream()
                        .mapToInt(snapshot -> snapshot.quotes().size()
                                + snapshot.levels().size()
                                + snapshot.volatilities().size())
                        .sum(),
                snapshots.stream()
                                .allMatch(snapshot -> snapshot.quotes().isEmpty()
                                        && snapshot.volatilities().isEmpty())
                        ? "levels"
                        : "quotes",
                String.join(" ", MarketOptions.currencies(snapshots)),
                snapshots.get(0).date(),
                snapshots.get(snapshots.size() - 1).date()));
    }
}
