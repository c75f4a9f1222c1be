package dev.headroom.app.importing;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.quant.market.MarketSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows how market files are understood, as every other command reads them. */
@Command(name = "import", description = "Prints market files of any supported layout in the plain layout.")
public final class ImportCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Market files; several merge into one history.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final MarketOptions.ContentOptions content = new MarketOptions.ContentOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Markets markets = MarketFiles.read(files, content.over(settings.load().input()));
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
