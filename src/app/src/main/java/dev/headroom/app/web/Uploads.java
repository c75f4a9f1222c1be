package dev.headroom.app.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.headroom.app.options.Configuration;
import dev.headroom.dashboard.Views;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.HoldingsReport;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Reconciliation;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Keys;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.http.Query;
import dev.headroom.streaming.http.WriteRoute;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads uploaded files as {@code publish} reads its own, and publishes each only once all of it has been read. */
final class Uploads implements AutoCloseable {
    private static final String FILE = "file";

    private final Cluster cluster;
    private final Configuration configuration;
    private final Views views;
    private volatile @Nullable Publisher publisher;

    /** The answer to a portfolio: the fields of {@code import --portfolio --json}, and what became of it. */
    record PortfolioReceipt(
            String portfolio,
            String currency,
            String version,
            boolean published,
            @JsonUnwrapped HoldingsReport holdings,
            @Nullable Double value,
            @Nullable Reconciliation reconciliation,
            List<String> warnings,
            List<String> notes,
            @Nullable String refusal,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String error) {}

    record QuotesReceipt(boolean published, List<MarketReceipt> markets, List<String> notes) {}

    record MarketReceipt(String currency, int dates, LocalDate from, LocalDate to) {}

    Uploads(Cluster cluster, Configuration configuration, Views views) {
        this.cluster = cluster;
        this.configuration = configuration;
        this.views = views;
    }

    /** A file that does not reconcile is refused. One that the markets cannot value yet is published, as they may follow. */
    WriteRoute.Reply portfolio(WriteRoute.Write write) {
        Query query = write.query().allowing("dryRun", "currency", FILE);
        boolean dryRun = query.flag("dryRun");
        String id = write.name();
        BadInputException.require(
                id.matches("\\P{Cc}{1,200}") && !id.isBlank(),
                "give the portfolio an id of 1 to 200 characters, as in /api/portfolios/ID");
        InputSettings input = input(query);
        List<CalibratedMarket> markets = views.markets();
        if (input.currency() == null && markets.size() == 1) {
            input = Keys.apply(input, Map.of("currency", markets.get(0).currency()));
        }
        Holdings holdings = PortfolioFiles.read(
                fileName(write, "portfolio"), write.body(), input, configuration.reportingCurrency());
        Portfolio read = holdings.portfolio();
        Portfolio portfolio = new Portfolio(id, read.currency(), read.positions(), read.warnings(), read.statement());
        UploadCheck check = UploadCheck.of(portfolio, views);
        boolean published = !dryRun && check.excess() == null;
        if (published) {
            publish(to -> to.portfolio(portfolio));
        }
        return new WriteRoute.Reply(
                check.excess() == null ? 200 : 400,
                new PortfolioReceipt(
                        id,
                        portfolio.currency(),
                        portfolio.version(),
                        published,
                        holdings.report(),
                        check.value(),
                        check.reconciliation(),
                        check.warnings(),
                        holdings.notes(),
                        check.refusal(),
                        check.excess()));
    }

    WriteRoute.Reply quotes(WriteRoute.Write write) {
        Query query = write.query().allowing("dryRun", "currency", "curve", "quote", "kind", "series", FILE);
        boolean dryRun = query.flag("dryRun");
        Markets markets = MarketFiles.read(fileName(write, "quotes"), write.body(), input(query));
        if (!dryRun) {
            publish(to -> to.market(markets.snapshots()));
        }
        List<MarketReceipt> receipts = new ArrayList<>();
        markets.snapshots().stream()
                .collect(Collectors.groupingBy(MarketSnapshot::currency, TreeMap::new, Collectors.toList()))
                .forEach((currency, own) -> receipts.add(new MarketReceipt(
                        currency,
                        own.size(),
                        own.get(0).date(),
                        own.get(own.size() - 1).date())));
        return new WriteRoute.Reply(dryRun ? 200 : 202, new QuotesReceipt(!dryRun, receipts, markets.notes()));
    }

    @Override
    public void close() {
        Publisher open = publisher;
        publisher = null;
        if (open != null) {
            open.close();
        }
    }

    /** The name by which messages call the body. */
    private static String fileName(WriteRoute.Write write, String otherwise) {
        BadInputException.require(
                write.body().length > 0,
                "the request has no body; send the file itself, as curl --data-binary @FILE does");
        String start = new String(write.body(), 0, Math.min(write.body().length, 200), StandardCharsets.ISO_8859_1);
        BadInputException.require(
                !(start.startsWith("--") && start.contains("form-data")),
                "the body is a form; send the file itself, as curl --data-binary @FILE does");
        String given = write.query().text(FILE);
        return given == null || given.isBlank() ? otherwise : given;
    }

    /** The process's settings, under what the request says of its file. */
    private InputSettings input(Query query) {
        Map<String, String> flags = new TreeMap<>(query.values());
        flags.remove("dryRun");
        flags.remove(FILE);
        return Keys.apply(configuration.input(), flags);
    }

    /** Returns once the broker has the records. A publisher that has failed stays so, and is replaced. */
    private synchronized void publish(Consumer<Publisher> records) {
        Publisher open = publisher;
        if (open == null) {
            open = new Publisher(cluster);
            publisher = open;
        }
        try {
            records.accept(open);
            open.flush();
        } catch (ClusterException e) {
            close();
            throw e;
        }
    }
}
