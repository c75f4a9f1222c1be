package dev.headroom.app;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.options.Configuration;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import picocli.CommandLine;

/** What users and stored data may rely on, a line for each item, as this build shows it. */
final class Surface {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final List<String> ROUTES = List.of(
            "/",
            "/view.json",
            "/api/scr",
            "/api/scr/stream",
            "/api/scr/history",
            "/api/scr/history.csv",
            "/api/openapi.yaml",
            "/health",
            "/metrics");

    private final SortedSet<String> lines = new TreeSet<>();

    SortedSet<String> lines() {
        return lines;
    }

    void addCommandLine(Path market, Path book, Path scratch) throws IOException {
        new CommandLine(Headroom.class).getSubcommands().forEach((name, command) -> {
            lines.add("command " + name);
            command.getCommandSpec().optionsMap().keySet().forEach(flag -> lines.add("flag " + name + " " + flag));
        });
        Configuration.keys().forEach(key -> lines.add("setting " + key));

        List<Object> inputs = List.of("--market", market, "--scenarios=200");
        addJson("scr", run(inputs, "scr", "--portfolio", book, "--json").json());
        addJson(
                "what-if",
                run(inputs, "what-if", "--portfolio", book, "--shift-bp=10", "--json")
                        .json());
        addJson("calibrate", run(inputs, "calibrate", "--json").json());
        addJson(
                "validate",
                Json.read(run(inputs, "validate", "--only=curves", "--json").out(), JsonNode.class));
        for (String terms : List.of("loan-cancellable", "with-profit-pension")) {
            addJson(
                    "value:" + terms,
                    run(inputs, "value", EXAMPLES.resolve(terms + ".yaml"), "--json")
                            .json());
        }
        addColumns("import", Cli.run("import", market).out());
        Path scenarios = scratch.resolve("scenarios.csv");
        run(inputs, "scenarios", "--out", scenarios);
        addColumns("scenarios", Files.readString(scenarios));
        run(inputs, "backtest", "--portfolio", EXAMPLES.resolve("portfolio.csv"), "--out", scratch.resolve("backtest"));
        for (String file : List.of("forecasts", "losses", "scores")) {
            addColumns("backtest:" + file, Files.readString(scratch.resolve("backtest/" + file + ".csv")));
        }
    }

    /** The routes and metrics of a pipeline that has made figures. */
    void addHttp(RunningUp up) throws IOException, InterruptedException {
        List<String> routes = new ArrayList<>(ROUTES);
        matches("(?m)^  (/[^:{]*):", up.get("/api/openapi.yaml")).forEach(routes::add);
        for (String route : routes) {
            HttpResponse<InputStream> answer = up.open(route);
            answer.body().close();
            if (answer.statusCode() == 200) {
                lines.add("route " + route + " "
                        + answer.headers().firstValue("Content-Type").orElseThrow());
            }
        }
        for (String route : List.of("/api/scr", "/api/scr/history", "/health")) {
            addJson(route, up.json(route));
        }
        addColumns("/api/scr/history.csv", up.get("/api/scr/history.csv"));

        up.get("/metrics").lines().filter(line -> line.startsWith("headroom_")).forEach(line -> {
            String metric = "metric " + line.split("[{ ]", 2)[0];
            lines.add(metric);
            matches("[{,](\\w+)=\"", line).forEach(label -> lines.add(metric + " " + label));
        });
    }

    /** The fields of each state store's newest value. Renaming one would lose what is stored under it. */
    void addStores(Cluster cluster) throws IOException {
        Map<String, byte[]> newest = new TreeMap<>();
        try (KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of("fetch.max.wait.ms", 50))) {
            List<TopicPartition> partitions = consumer.listTopics().values().stream()
                    .flatMap(List::stream)
                    .filter(info -> info.topic().endsWith("-changelog"))
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            Map<String, Long> times = new HashMap<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    // A counter is a bare long, with no schema.
                    boolean described = record.value() != null && record.value().length > Long.BYTES;
                    if (described && times.merge(record.topic(), record.timestamp(), Math::max) == record.timestamp()) {
                        newest.put(record.topic(), record.value());
                    }
                }
            }
        }
        for (Map.Entry<String, byte[]> store : newest.entrySet()) {
            byte[] value = store.getValue();
            try (InputStream schema = new InflaterInputStream(
                    new ByteArrayInputStream(value, 5, ByteBuffer.wrap(value).getInt(1)))) {
                addFields("store " + store.getKey() + " ", new Schema.Parser().parse(schema), 2);
            }
        }
    }

    /** The path of every field. The items of a list share theirs. */
    void addJson(String source, JsonNode json) {
        addPaths("json " + source + " ", json);
    }

    private void addPaths(String path, JsonNode json) {
        if (json.isArray()) {
            json.forEach(item -> addPaths(path, item));
        }
        json.properties().forEach(field -> {
            lines.add(path + "/" + field.getKey());
            addPaths(path + "/" + field.getKey(), field.getValue());
        });
    }

    /** Records that lie deeper are published ones, which the schemas' own test holds. */
    private void addFields(String path, Schema schema, int depth) {
        switch (schema.getType()) {
            case ARRAY -> addFields(path, schema.getElementType(), depth);
            case MAP -> addFields(path, schema.getValueType(), depth);
            case UNION -> addFields(path, schema.getTypes().get(1), depth);
            case RECORD -> {
                for (Schema.Field field : depth < 0 ? List.<Schema.Field>of() : schema.getFields()) {
                    lines.add(path + "/" + field.name());
                    addFields(path + "/" + field.name(), field.schema(), depth - 1);
                }
            }
            default -> {}
        }
    }

    private void addColumns(String source, String csv) {
        for (String column : csv.lines().findFirst().orElseThrow().split(",", -1)) {
            lines.add("column " + source + " " + column);
        }
    }

    private static Cli.Result run(List<Object> inputs, Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), inputs.stream()).toArray());
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
