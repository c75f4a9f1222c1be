package dev.headroom.app.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Program;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.text.Json;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Computes a published figure again from a pipeline's topics, and compares the digits.")
public final class ReproduceCommand implements Callable<Integer> {
    /** What a figure says of itself, as against its numbers. */
    private static final List<String> NOT_DIGITS = List.of("trace", "warnings");

    /** The numbers that every version publishes. */
    private static final List<String> HEADLINE =
            List.of("asOf", "value", "scr", "scrLow", "scrHigh", "expectedShortfall", "valueAtRisk");

    @Option(names = "--portfolio", required = true, paramLabel = "ID", description = "The portfolio's id.")
    private String portfolio = "";

    @Option(names = "--as-of", required = true, paramLabel = "DATE", description = "The figure's date.")
    private LocalDate asOf = LocalDate.EPOCH;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "Which of that date's figures, from 1 (default: the last).")
    private @Nullable Integer revision;

    @Option(
            names = "--write-inputs",
            paramLabel = "DIR",
            description = "Write its market, portfolio and settings there, as files for scr.")
    private @Nullable Path directory;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    /**
     * What {@code --json} prints.
     *
     * @param recomputed absent if this version refuses the inputs
     */
    record Reproduction(
            boolean agrees,
            int revision,
            int revisions,
            Figure published,
            @Nullable Figure recomputed) {}

    @Override
    public Integer call() {
        Configuration configuration = settings.load(clusterOptions.flags());
        List<AuditTrail.Published> figures;
        AuditTrail.Sources sources;
        int chosen;
        try (Cluster cluster = Cluster.connect(ClusterOptions.orLocal(configuration.streaming()))) {
            AuditTrail trail = new AuditTrail(cluster);
            figures = trail.figures(portfolio, asOf);
            chosen = revision == null ? figures.size() : revision;
            BadInputException.require(
                    chosen >= 1 && chosen <= figures.size(),
                    "%s has no revision %d for %s; choose one from 1 to %d",
                    portfolio,
                    chosen,
                    asOf,
                    figures.size());
            sources = trail.sourcesOf(figures.get(chosen - 1));
        }
        Figure published = figures.get(chosen - 1).figure();
        String version = published.trace().programVersion();
        if (!version.equals(Program.VERSION)) {
            Console.warn("the figure was made by version " + version + ", and this is " + Program.VERSION
                    + "; digits are promised within one version, so run that one on the files of --write-inputs");
        }
        InputFiles files = directory == null ? null : InputFiles.write(sources, directory);
        Figure recomputed = attempt(() -> recompute(sources), "the figure cannot be computed again");
        if (files != null) {
            Console.note("The inputs are in " + directory + ". To value them: " + files.command(asOf));
            check(files, recomputed);
        }
        Reproduction result = new Reproduction(
                recomputed != null && agree(published, recomputed), chosen, figures.size(), published, recomputed);
        Console.out(
                json ? Json.line(result) : text(result, figures.get(chosen - 1).atMs()));
        return result.agrees() ? 0 : 1;
    }

    /** The calibrator's and the scheduler's steps, from no checkpoint. */
    private static Figure recompute(AuditTrail.Sources sources) {
        Calibrator calibrator = new Calibrator(sources.settings());
        List<CalibratedMarket> markets = sources.markets().stream()
                .map(market -> calibrator
                        .calibrate(market.history(sources.settings()), market.asOf(), NamedValues.EMPTY)
                        .market())
                .toList();
        return Engine.figure(MarketJoin.of(Pricers.scope(sources.portfolio()), markets), sources.portfolio());
    }

    /** A topic can carry what a file cannot, such as positions in another order than that of their ids. */
    private void check(InputFiles files, @Nullable Figure recomputed) {
        Figure fromFiles = recomputed == null ? null : attempt(() -> files.figure(asOf), "scr refuses the files");
        if (recomputed != null && fromFiles != null && !headline(fromFiles).equals(headline(recomputed))) {
            Console.warn("the files give an SCR of " + fromFiles.scr() + ", not " + recomputed.scr()
                    + "; a portfolio file cannot hold these positions exactly as they were published");
        }
    }

    private static @Nullable Figure attempt(Supplier<Figure> computation, String failure) {
        try {
            return computation.get();
        } catch (BadInputException e) {
            Console.warn(failure + ": " + e.getMessage());
            return null;
        }
    }

    private static boolean agree(Figure published, Figure recomputed) {
        return published.trace().programVersion().equals(Program.VERSION)
                ? tree(published).remove(NOT_DIGITS).equals(tree(recomputed).remove(NOT_DIGITS))
                : headline(published).equals(headline(recomputed));
    }

    private static ObjectNode headline(Figure figure) {
        return tree(figure).retain(HEADLINE);
    }

    private static ObjectNode tree(Figure figure) {
        return (ObjectNode) Json.tree(figure);
    }

    private static String text(Reproduction result, long publishedAtMs) {
        Figure published = result.published();
        return published.portfolio() + " on " + published.asOf() + ", in " + published.currency() + ": revision "
                + result.revision() + " of " + result.revisions()
                + ", published " + Instant.ofEpochSecond(publishedAtMs / 1_000) + "\n\n"
                + line("Published", published) + line("Recomputed", result.recomputed())
                + (result.agrees() ? "\nEvery digit agrees." : "\nThe digits do not agree.");
    }

    private static String line(String label, @Nullable Figure figure) {
        return figure == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%-11s SCR %,.0f (%s), net assets %,.0f, version %s%n",
                        label,
                        figure.scr(),
                        BigDecimal.valueOf(figure.scr()).toPlainString(),
                        figure.value(),
                        figure.trace().programVersion());
    }
}
