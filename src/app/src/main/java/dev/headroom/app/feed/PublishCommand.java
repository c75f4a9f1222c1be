package dev.headroom.app.feed;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.PortfolioOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.options.UndertakingOptions;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.events.SnapshotEvent;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "publish", description = "Sends market and portfolio files to a running pipeline.")
public final class PublishCommand implements Runnable {
    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final PortfolioOptions portfolioOptions = new PortfolioOptions();

    @Mixin
    private final UndertakingOptions undertakingOptions = new UndertakingOptions();

    @Option(
            names = "--withdraw-undertaking",
            arity = "1..*",
            paramLabel = "NAME",
            description = "Undertakings to stop valuing; their portfolios stay.")
    private List<String> closed = new ArrayList<>();

    @Option(names = "--withdraw", arity = "1..*", paramLabel = "ID", description = "Portfolios to stop valuing.")
    private List<String> withdrawn = new ArrayList<>();

    @Option(
            names = "--retract",
            arity = "1..*",
            paramLabel = "NAME",
            description = "Quotes to remove: CURRENCY/DATE, and after it /CURVE, /CURVE/TENOR or /SERIES.")
    private List<String> retracted = new ArrayList<>();

    @Option(
            names = "--confirm",
            arity = "1..*",
            paramLabel = "CURRENCY/DATE",
            description = "Dates whose held quotes are right.")
    private List<String> confirmed = new ArrayList<>();

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        BadInputException.require(
                market.given()
                        || portfolioOptions.given()
                        || undertakingOptions.given()
                        || !closed.isEmpty()
                        || !withdrawn.isEmpty()
                        || !retracted.isEmpty()
                        || !confirmed.isEmpty(),
                "nothing to publish; name files with --market, --portfolio or --undertaking");
        // Every file is read before anything is sent, so that a bad one leaves the pipeline as it was.
        List<MarketSnapshot> snapshots = market.given() ? market.snapshots(configuration) : List.of();
        List<UndertakingFile> undertakings = undertakingOptions.read(configuration);
        List<Portfolio> portfolios =
                UndertakingOptions.portfolios(portfolioOptions.read(configuration, market, snapshots), undertakings);
        List<SnapshotEvent> quotes = new ArrayList<>();
        retracted.forEach(name -> quotes.add(retraction(name)));
        snapshots.forEach(snapshot -> quotes.add(SnapshotEvent.of(snapshot, SnapshotEvent.Mode.LIVE)));
        confirmed.forEach(name -> quotes.add(SnapshotEvent.confirmation(MarketDate.parse(name))));
        try (Cluster cluster = Cluster.connect(ClusterOptions.orLocal(configuration.streaming()));
                Publisher publisher = new Publisher(cluster)) {
            withdrawn.forEach(publisher::withdraw);
            closed.forEach(name -> publisher.undertaking(name, null));
            portfolios.forEach(publisher::portfolio);
            undertakings.forEach(
                    file -> publisher.undertaking(file.undertaking().name(), file.undertaking()));
            publisher.together(quotes);
            publisher.flush();
        }
        closed.forEach(name -> Console.out("Withdrew undertaking " + name));
        undertakings.forEach(file ->
                Console.out("Published undertaking " + file.undertaking().name()));
        retracted.forEach(name -> Console.out("Retracted " + name));
        confirmed.forEach(name -> Console.out("Confirmed " + name));
        withdrawn.forEach(id -> Console.out("Withdrew portfolio " + id));
        portfolios.forEach(portfolio -> Console.out("Published portfolio " + portfolio.id() + ": "
                + portfolio.positions().size() + " positions, version " + portfolio.version()));
        for (String currency : MarketOptions.currencies(snapshots)) {
            List<MarketSnapshot> own = snapshots.stream()
                    .filter(snapshot -> snapshot.currency().equals(currency))
                    .toList();
            Console.out("Published market " + currency + ": " + own.size() + " dates, "
                    + own.get(0).date() + " to " + own.get(own.size() - 1).date());
        }
    }

    private static SnapshotEvent retraction(String name) {
        String[] parts = name.split("/", 3);
        String below = parts.length < 3 ? "*" : parts[2];
        QuoteLedger.requireName(below);
        return SnapshotEvent.retraction(
                MarketDate.parse(parts.length < 3 ? name : parts[0] + "/" + parts[1]), List.of(below));
    }
}
