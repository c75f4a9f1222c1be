package dev.headroom.app;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/**
 * What one release left for later versions to be held to: its schemas, its {@link Surface}, and a data directory that
 * its {@code up} wrote, with the inputs and the results that are in it.
 */
record Release(Path directory) {
    static final String[] SETTINGS = {"--scenarios=200", "--set=streaming.threads=1"};
    static final List<String> PORTFOLIOS = List.of("bonds", "insurer");

    /** The dates that have figures in the data directory, and the one that it goes on with. */
    static final List<String> DATES = List.of("2018-01-31", "2018-02-28", "2018-03-31");

    static final String NEXT_DATE = "2018-04-30";

    private static final Path EXAMPLES = Path.of("../../examples");
    private static final List<Topic<?>> RESULTS =
            List.of(Topics.SCR, Topics.ROLLING, Topics.PARAMETERS, Topics.OUTCOMES, Topics.ALERTS, DeadLetter.TOPIC);

    Path market() {
        return directory.resolve("inputs/market.csv");
    }

    Path portfolio(String id) {
        return directory.resolve("inputs/" + id + ".csv");
    }

    /** The rows of the market whose date passes a test, as a new file. */
    Path market(Path scratch, Predicate<String> dates) throws IOException {
        return cut(market(), Files.createTempFile(scratch, "market", ".csv"), dates);
    }

    void unpack(Path data) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(directory.resolve("data.zip"))) {
            copy(zip.getPath("/"), data);
        }
    }

    /** What {@link #results} gave when the data directory was written. */
    JsonNode recordedResults() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(directory.resolve("results.zip"))) {
            return Json.read(Files.readString(zip.getPath("results.json")), JsonNode.class);
        }
    }

    /** Every record of the topics that hold results, by topic. */
    static JsonNode results(Cluster cluster) {
        Map<String, List<Object>> records = new TreeMap<>();
        try (Subscription subscription = new Subscription(cluster)) {
            for (Topic<?> topic : RESULTS) {
                records.put(topic.name(), new ArrayList<>());
                subscription.on(topic, records.get(topic.name())::add);
            }
            subscription.catchUp();
        }
        return Json.read(Json.line(records), JsonNode.class);
    }

    Surface surface(RunningUp up, Cluster cluster, Path scratch) throws IOException, InterruptedException {
        Surface surface = new Surface();
        surface.addCommandLine(market(), portfolio("insurer"), scratch);
        surface.addHttp(up);
        surface.addStores(cluster);
        // A replay's files hold these same records.
        results(cluster).properties().forEach(topic -> surface.addJson(topic.getKey(), topic.getValue()));
        return surface;
    }

    /** Records this build. */
    void write(Path scratch) throws IOException, InterruptedException {
        Utils.delete(directory.toFile());
        Files.createDirectories(directory.resolve("schemas"));
        for (Topic<?> topic : Topics.ALL) {
            Files.writeString(directory.resolve("schemas/" + topic.name() + ".avsc"), topic.schema() + "\n");
        }
        Files.createDirectories(market().getParent());
        cut(EXAMPLES.resolve("generated-market.csv"), market(), date -> date.compareTo(NEXT_DATE) <= 0);
        Files.copy(EXAMPLES.resolve("portfolio.csv"), portfolio("bonds"));
        Files.copy(EXAMPLES.resolve("life-insurer.csv"), portfolio("insurer"));
        for (Path terms : list(EXAMPLES)) {
            if (Files.readString(portfolio("insurer")).contains("," + terms.getFileName())) {
                Files.copy(terms, market().resolveSibling(terms.getFileName()));
            }
        }

        Path data = scratch.resolve("data");
        try (RunningUp up = new RunningUp(data, scratch.resolve("up.log"), SETTINGS);
                Cluster cluster = Cluster.connect(up.settings())) {
            Path withdrawn = Files.copy(portfolio("bonds"), scratch.resolve("withdrawn.csv"));
            Path history = market(scratch, date -> date.compareTo(DATES.get(0)) <= 0);
            up.publish("--market", history, "--portfolio", portfolio("bonds"), portfolio("insurer"), withdrawn);
            up.awaitFigures(DATES.get(0), PORTFOLIOS.size() + 1);
            up.publish("--withdraw", "withdrawn");
            for (String date : DATES.subList(1, DATES.size())) {
                up.publish("--market", market(scratch, date::equals));
                up.awaitFigures(date, PORTFOLIOS.size());
            }
            Files.write(
                    directory.resolve("surface.txt"),
                    surface(up, cluster, scratch).lines());
            try (FileSystem zip = newZip("results.zip")) {
                Files.writeString(zip.getPath("results.json"), Json.line(results(cluster)));
            }
        }
        // A port is no part of the format, and another program may have it when the directory is opened.
        Files.delete(data.resolve("broker-port"));
        Files.delete(data.resolve("registry-port"));
        try (FileSystem zip = newZip("data.zip")) {
            copy(data, zip.getPath("/"));
        }
    }

    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private FileSystem newZip(String name) throws IOException {
        return FileSystems.newFileSystem(directory.resolve(name), Map.of("create", "true"));
    }

    private static Path cut(Path from, Path to, Predicate<String> dates) throws IOException {
        return Files.write(
                to,
                Files.readAllLines(from).stream()
                        .filter(row -> row.startsWith("date,") || dates.test(row.substring(0, row.indexOf(','))))
                        .toList());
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
