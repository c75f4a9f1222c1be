package dev.headroom.app.embedded;

import static dev.headroom.app.embedded.EchoService.IN;
import static dev.headroom.app.embedded.EchoService.OUT;
import static dev.headroom.app.embedded.EchoService.read;
import static dev.headroom.app.embedded.EchoService.send;
import static dev.headroom.app.embedded.EchoService.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.topics.DeadLetter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A registry that other teams also write to, that lags, and that checks who asks. */
class SharedRegistryTest {
    /** A feeder's own: it leaves out the fields with defaults, and writes the currency as bytes. */
    private static final String SHORT = """
            {"type": "record", "name": "%s", "namespace": "feeder", "fields": [
              {"name": "currency", "type": "bytes"}, {"name": "date", "type": "int"},
              {"name": "quotes", "type": {"type": "array", "items": %s}}]}""";

    private static final String QUOTE = """
            {"type": "record", "name": "feeder.Quote", "fields": [
              {"name": "curve", "type": "string"}, {"name": "tenor", "type": "string"},
              {"name": "quote", "type": "string"}, {"name": "ratePct", "type": "float"}]}""";
    private static final String WHOLE = SHORT.formatted("MarketSnapshot", QUOTE);

    @TempDir
    Path scratch;

    private GuardedRegistry registry;
    private StreamingSettings settings;

    @BeforeEach
    void start() throws IOException {
        registry = new GuardedRegistry(scratch.resolve("registry"));
        settings = TestCluster.settings().with("schemaRegistryUrl", registry.url());
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    @Test
    void aFeedersOwnSchemaIsReadByPrefixOrHeaderAndWithReferencesAndItsSubjectIsLeftAlone() throws IOException {
        String subject = settings.topicPrefix() + "in-value";
        registry.register("quote", QUOTE);
        Subjects.Version own = registry.register(
                subject,
                SHORT.formatted("MarketSnapshot", "\"feeder.Quote\""),
                new Subjects.Reference("feeder.Quote", "quote", 1));
        UUID guid = UUID.fromString(own.definition().guid());
        byte[] header = ByteBuffer.allocate(17)
                .put((byte) 1)
                .putLong(guid.getMostSignificantBits())
                .putLong(guid.getLeastSignificantBits())
                .array();

        try (Cluster cluster = Cluster.connect(settings);
                Service service = Service.start(EchoService.wiring(cluster, snapshot -> snapshot));
                KafkaProducer<String, byte[]> feeder = cluster.producer(Map.of())) {
            send(cluster, "EUR", encoded(prefix(own.id()), 1));
            List<Header> headers = List.of(new RecordHeader("__value_schema_id", header));
            var unused =
                    feeder.send(new ProducerRecord<>(cluster.name(IN), 0, "EUR", encoded(new byte[0], 2), headers));

            // A result that kept the feeder's header would be unreadable here.
            assertThat(read(cluster, OUT, 2)).containsExactly(snapshot(1), snapshot(2));
            assertThat(registry.requests).doesNotContain("POST /subjects/" + subject + "/versions");
            assertThat(service.failure()).isEmpty();
        }
    }

    @Test
    void aLaggingReplicaCostsNoRecordAndAThousandRecordsOfAnUnknownIdWaitOnce() throws IOException {
        int id = registry.register("feeder", WHOLE).id();
        AtomicInteger lagging = new AtomicInteger(3);
        registry.guard = exchange ->
                exchange.getRequestURI().getPath().equals("/schemas/ids/" + id) && lagging.getAndDecrement() > 0
                        ? 40403
                        : 0;

        try (Cluster cluster = Cluster.connect(settings);
                Service service = Service.start(EchoService.wiring(cluster, snapshot -> snapshot))) {
            try (KafkaProducer<String, byte[]> feeder = cluster.producer(Map.of())) {
                for (int i = 0; i <= 1000; i++) {
                    var unused = feeder.send(
                            new ProducerRecord<>(cluster.name(IN), "EUR", encoded(prefix(i == 0 ? id : 999), 1)));
                }
            }

            assertThat(read(cluster, OUT, 1)).containsExactly(snapshot(1));
            assertThat(read(cluster, DeadLetter.TOPIC, 1000))
                    .hasSize(1000)
                    .allMatch(letter -> letter.cause().startsWith("schema id 999 is not in the registry"));
            // One wait is some fifty questions.
            assertThat(registry.requests)
                    .filteredOn("GET /schemas/ids/999"::equals)
                    .hasSizeBetween(2, 999);
            assertThat(service.failure()).isEmpty();
        }
    }

    @Test
    void aMissingSubjectIsNamedWhenTheCredentialsAreReadOnly() {
        registry.makeReadOnly();

        try (Cluster cluster = Cluster.connect(settings)) {
            assertThatThrownBy(() -> Service.start(EchoService.wiring(cluster, snapshot -> snapshot)))
                    .hasMessageContainingAll(cluster.name(DeadLetter.TOPIC) + "-value is missing", "headroom topics");
        }
    }

    @Test
    void publishAndDoctorSayWhichFieldsAFeedersSubjectLacks() {
        String subject = settings.topicPrefix() + "market.quotes-value";
        registry.register(subject, SHORT.formatted("SnapshotEvent", QUOTE));
        registry.subjects.setLevel(subject, "FULL");
        Path market = TestFiles.market(scratch.resolve("market.csv"), List.of(snapshot(1)));

        Cli.Result publish = run("publish", "--market=" + market);

        assertThat(publish.status()).isEqualTo(1);
        assertThat(publish.err()).contains(subject + " lacks the fields SnapshotEvent.mode", "HTTP 409");
        assertThat(run("doctor").out()).contains("warn  subject " + subject + ": lacks the fields SnapshotEvent.mode");
    }

    @Test
    void aTokenIsRenewedFromItsFileAndNeitherItNorAHeaderIsEverShown() throws IOException {
        Path token = Files.writeString(scratch.resolve("token"), "s3cret-one\n");
        settings = settings.with(
                Map.of("registry.tokenFile", token.toString(), "registry.headers.target.sr.cluster", "s3cret-id"));
        accept("s3cret-one");

        try (Cluster cluster = Cluster.connect(settings)) {
            accept("s3cret-two");
            assertThatThrownBy(() -> cluster.register(IN))
                    .isInstanceOf(ClusterException.class)
                    .hasMessageContaining("refused the credentials")
                    .hasMessageNotContaining("s3cret");

            Files.writeString(token, "s3cret-two");
            cluster.register(IN);
        }
        assertThat(registry.subjects.names()).containsExactly(settings.topicPrefix() + "in-value");
        assertThat(settings.toString() + settings.registry()).doesNotContain("s3cret");
    }

    private void accept(String token) {
        registry.guard = exchange -> ("Bearer " + token)
                                .equals(exchange.getRequestHeaders().getFirst("Authorization"))
                        && "s3cret-id".equals(exchange.getRequestHeaders().getFirst("target-sr-cluster"))
                ? 0
                : 40101;
    }

    private Cli.Result run(String... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(arguments),
                        Stream.of(
                                "--bootstrap-server=" + settings.bootstrapServer(),
                                "--schema-registry-url=" + registry.url(),
                                "--set=streaming.topicPrefix=" + settings.topicPrefix()))
                .toArray());
    }

    private static byte[] prefix(int id) {
        return ByteBuffer.allocate(5).put((byte) 0).putInt(id).array();
    }

    /** {@link EchoService#snapshot} as Avro's own writer encodes it in the feeder's schema. */
    private static byte[] encoded(byte[] prefix, int day) throws IOException {
        Schema schema = new Schema.Parser().parse(WHOLE);
        String json = """
                {"currency": "EUR", "date": %d, "quotes": [
                  {"curve": "risk-free", "tenor": "10y", "quote": "zero-annual", "ratePct": 3.25}]}""".formatted(snapshot(day).date().toEpochDay());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(prefix);
        new GenericDatumWriter<>(schema)
                .write(
                        new GenericDatumReader<>(schema)
                                .read(null, DecoderFactory.get().jsonDecoder(schema, json)),
                        EncoderFactory.get().directBinaryEncoder(bytes, null));
        return bytes.toByteArray();
    }
}
