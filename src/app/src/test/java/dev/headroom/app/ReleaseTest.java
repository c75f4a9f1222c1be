package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.Program;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this version to what each release wrote. {@code .ci/regenerate --release} records the current one. */
class ReleaseTest {
    private static final Path RELEASES = Path.of("src/test/releases");
    private static final List<MarketSnapshot> MARKET = DemoMarket.snapshots().subList(0, 40);
    private static final List<MarketSnapshot> RECORDED = MARKET.subList(0, 39);

    static List<Path> releases() throws IOException {
        return list(RELEASES);
    }

    @BeforeAll
    static void recordThisVersionIfAsked(@TempDir Path data) throws IOException {
        if (!Boolean.getBoolean("headroom.release")) {
            return;
        }
        Path release = RELEASES.resolve(Program.VERSION);
        Utils.delete(release.toFile());
        Files.createDirectories(release.resolve("schemas"));
        for (Topic<?> topic : Topics.ALL) {
            Files.writeString(release.resolve("schemas/" + topic.name() + ".avsc"), schemaOf(topic) + "\n");
        }
        figuresUpTo(RECORDED.get(38).date(), data, publisher -> {
            publisher.portfolio(DemoPortfolios.all().get(0));
            publisher.market(RECORDED);
        });
        // A port is no part of the format, and another program may have it when the fixture is opened.
        Files.delete(data.resolve("broker-port"));
        Files.delete(data.resolve("registry-port"));
        try (FileSystem zip = FileSystems.newFileSystem(release.resolve("data.zip"), Map.of("create", "true"))) {
            copy(data, zip.getPath("/"));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedTopicIsStillThereWithACompatibleSchema(Path release) throws IOException {
        assertThat(list(release.resolve("schemas"))).isNotEmpty().allSatisfy(file -> {
            Schema released = new Schema.Parser().parse(file.toFile());
            assertThat(Topics.ALL)
                    .filteredOn(topic -> file.endsWith(topic.name() + ".avsc"))
                    .singleElement()
                    .satisfies(topic ->
                            assertThat(breaks(released, schemaOf(topic))).isEmpty());
        });
    }

    @Test
    void onlyANewFieldWithADefaultIsACompatibleChange() {
        String x = "{\"name\": \"x\", \"type\": \"int\", \"default\": 0}";
        Schema released = schemaWith(x);

        assertThat(breaks(released, schemaWith(x + "," + x.replace('x', 'y')))).isEmpty();
        assertThat(breaks(released, schemaWith(x + ",{\"name\": \"y\", \"type\": \"int\"}")))
                .isNotEmpty();
        assertThat(breaks(released, schemaWith(x.replace("int", "long")))).isNotEmpty();
        assertThat(breaks(released, schemaWith(x.replace('x', 'y')))).containsExactly("R.x is gone");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedDataDirectoryKeepsItsFigureHistoryAndPortfolio(Path release, @TempDir Path data) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(release.resolve("data.zip"))) {
            copy(zip.getPath("/"), data);
        }
        MarketSnapshot next = MARKET.get(39);

        List<Figure> figures = figuresUpTo(next.date(), data, publisher -> publisher.market(List.of(next)));

        // One snapshot gives a figure only with the stored history behind it, and the stored portfolio.
        assertThat(figures)
                .extracting(Figure::asOf)
                .containsSubsequence(RECORDED.get(38).date(), next.date());
        assertThat(figures).allSatisfy(figure -> assertThat(figure.scr()).isPositive());
    }

    /** Why subscribers or stored records of one schema would not get on with the other. */
    private static List<String> breaks(Schema released, Schema current) {
        List<String> breaks = new ArrayList<>();
        for (List<Schema> pair : List.of(List.of(current, released), List.of(released, current))) {
            SchemaCompatibility.checkReaderWriterCompatibility(pair.get(0), pair.get(1))
                    .getResult()
                    .getIncompatibilities()
                    .forEach(problem -> breaks.add(problem.getType() + ": " + problem.getMessage()));
        }
        Map<String, Schema> types = Schemas.recordsIn(current);
        Schemas.recordsIn(released)
                .forEach((name, type) -> type.getFields().stream()
                        .filter(field ->
                                !types.containsKey(name) || types.get(name).getField(field.name()) == null)
                        .forEach(field -> breaks.add(name + "." + field.name() + " is gone")));
        return breaks;
    }

    /** Runs the pipeline on a data directory, as {@code up} does, until it has a figure of this date. */
    private static List<Figure> figuresUpTo(LocalDate date, Path data, Consumer<Publisher> input) {
        List<Figure> figures = new ArrayList<>();
        List<DeadLetter> deadLetters = new ArrayList<>();
        try (EmbeddedCluster embedded = EmbeddedCluster.start(data);
                Cluster cluster = Cluster.connect(embedded.settings(StreamingSettings.DEFAULTS.with("threads", 1)));
                Services services =
                        Services.start(cluster, Configuration.of(Map.of("scenarios", "200")), Services.ALL);
                Publisher publisher = new Publisher(cluster);
                Subscription results = new Subscription(cluster)) {
            results.on(Topics.SCR, figures::add).on(DeadLetter.TOPIC, deadLetters::add);
            input.accept(publisher);
            publisher.flush();
            await().pollInSameThread().atMost(Duration.ofMinutes(2)).until(() -> {
                services.check();
                results.poll();
                assertThat(deadLetters).extracting(DeadLetter::cause).isEmpty();
                return figures.stream().anyMatch(figure -> figure.asOf().equals(date));
            });
        }
        return figures;
    }

    private static Schema schemaOf(Topic<?> topic) {
        return topic.schema();
    }

    private static Schema schemaWith(String fields) {
        return new Schema.Parser().parse("{\"type\": \"record\", \"name\": \"R\", \"fields\": [" + fields + "]}");
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : list(from)) {
            Path target = to.resolve(file.getFileName().toString());
            if (Files.isDirectory(file)) {
                copy(file, target);
            } else {
                Files.copy(file, target);
            }
        }
    }
}
