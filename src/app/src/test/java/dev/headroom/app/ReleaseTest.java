package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.Program;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this version to what each release wrote. {@code .ci/regenerate --release} records the current one. */
class ReleaseTest {
    private static final Path RELEASES = Path.of("src/test/releases");

    static List<Release> releases() throws IOException {
        return Release.list(RELEASES).stream().map(Release::new).toList();
    }

    @BeforeAll
    static void recordThisVersionIfAsked(@TempDir Path scratch) throws Exception {
        if (Boolean.getBoolean("headroom.release")) {
            new Release(RELEASES.resolve(Program.VERSION)).write(scratch);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedTopicIsStillThereWithACompatibleSchema(Release release) throws IOException {
        assertThat(Release.list(release.directory().resolve("schemas")))
                .isNotEmpty()
                .allSatisfy(file -> {
                    Schema released = new Schema.Parser().parse(file.toFile());
                    assertThat(Topics.ALL)
                            .filteredOn(topic -> file.endsWith(topic.name() + ".avsc"))
                            .singleElement()
                            .satisfies(topic ->
                                    assertThat(breaks(released, topic.schema())).isEmpty());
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
    void aReleasedDataDirectoryOpensWholeAndGoesOnWithAllThatTheReleaseOffered(Release release, @TempDir Path scratch)
            throws Exception {
        release.unpack(scratch.resolve("data"));
        JsonNode recorded = release.recordedResults();

        try (RunningUp up = new RunningUp(scratch.resolve("data"), scratch.resolve("up.log"), Release.SETTINGS);
                Cluster cluster = Cluster.connect(up.settings())) {
            up.publish("--market", release.market(scratch, Release.NEXT_DATE::equals));
            up.awaitFigures(Release.NEXT_DATE, Release.PORTFOLIOS.size());
            JsonNode results = Release.results(cluster);

            recorded.properties().forEach(topic -> {
                for (int i = 0; i < topic.getValue().size(); i++) {
                    assertHolds(
                            results.path(topic.getKey()).path(i),
                            topic.getValue().get(i),
                            topic.getKey() + "/" + i);
                }
            });
            assertThat(results.path("dead-letters")).isEmpty();
            assertThat(results.path("run.outcomes")).noneMatch(outcome -> outcome.hasNonNull("refusal"));
            assertThat(last(results, "capital.scr", "withdrawn").path("asOf").asText())
                    .isEqualTo(Release.DATES.get(0));
            for (String id : Release.PORTFOLIOS) {
                // One snapshot gives these digits only with every stored date and position behind it.
                JsonNode fromFiles = Cli.run(
                                "scr",
                                "--market",
                                release.market(),
                                "--portfolio",
                                release.portfolio(id),
                                Release.SETTINGS[0],
                                "--json")
                        .json();
                JsonNode figure = last(results, "capital.scr", id);
                for (String field : List.of("/asOf", "/scr", "/value", "/trace/parameters")) {
                    assertThat(figure.requiredAt(field)).as(id + field).isEqualTo(fromFiles.at(field));
                }
                assertThat(figure.requiredAt("/trace/portfolioVersion"))
                        .isEqualTo(last(recorded, "capital.scr", id).at("/trace/portfolioVersion"));

                JsonNode rolling = last(results, "capital.rolling", id);
                assertThat(rolling.required("figures").asInt()).isEqualTo(Release.DATES.size() + 1);
                assertThat(rolling.hasNonNull("attribution"))
                        .as("the change of %s is split", id)
                        .isTrue();
                assertThat(up.json("/api/scr/history?portfolio=" + id))
                        .map(entry -> entry.path("asOf").asText())
                        .containsSequence(Release.DATES)
                        .endsWith(Release.NEXT_DATE);
            }

            Path inputs = scratch.resolve("inputs");
            String id = Release.PORTFOLIOS.get(0);
            Cli.Result audit = Cli.run(
                    "reproduce",
                    "--portfolio",
                    id,
                    "--as-of",
                    Release.DATES.get(0),
                    "--write-inputs",
                    inputs,
                    "--json",
                    "--bootstrap-server",
                    up.settings().bootstrapServer(),
                    "--schema-registry-url",
                    up.settings().schemaRegistryUrl());
            JsonNode reproduction = Json.read(audit.out(), JsonNode.class);
            assertThat(reproduction.requiredAt("/recomputed/trace/portfolioVersion"))
                    .isEqualTo(reproduction.at("/published/trace/portfolioVersion"));
            assertThat(audit.err().contains("made by version"))
                    .isEqualTo(!release.directory().endsWith(Program.VERSION));
            assertThat(Files.readString(inputs.resolve("market.csv")))
                    .contains(Release.DATES.get(0))
                    .doesNotContain(Release.DATES.get(1));

            List<String> gone =
                    new ArrayList<>(Files.readAllLines(release.directory().resolve("surface.txt")));
            gone.removeAll(release.surface(up, cluster, scratch).lines());
            assertThat(gone)
                    .as(
                            "what %s had, and this version lacks",
                            release.directory().getFileName())
                    .isEmpty();
        }
    }

    /** Every value of an old record, to the last digit. The record may have gained fields. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.get(i), then.get(i), path + "/" + i);
            }
        } else {
            assertThat(now.toString()).as(path).isEqualTo(then.toString());
        }
    }

    private static JsonNode last(JsonNode results, String topic, String portfolio) {
        return results.path(topic)
                .valueStream()
                .filter(record -> record.path("portfolio").asText().equals(portfolio))
                .reduce((earlier, later) -> later)
                .orElseThrow();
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

    private static Schema schemaWith(String fields) {
        return new Schema.Parser().parse("{\"type\": \"record\", \"name\": \"R\", \"fields\": [" + fields + "]}");
    }
}
