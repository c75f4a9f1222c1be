package dev.headroom.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.service.Layout;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker run as managed services are: it limits topic settings, deletes by size by default, and enforces ACLs. */
public class ManagedClusterTest {
    private static final int MESSAGE_BYTES = 2 << 20;
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required";
    private static final Map<String, String> LIMITS =
            Map.of("topicConfig.segment.bytes", "", "topicConfig.max.message.bytes", String.valueOf(MESSAGE_BYTES));

    @TempDir
    static Path data;

    private static GuardedRegistry registry;
    private static EmbeddedBroker broker;
    private static int port;

    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (topic.configs().containsKey("segment.bytes") && !topic.topic().startsWith("__")) {
                throw new PolicyViolationException("Config property 'segment.bytes' cannot be set.");
            }
            if (Integer.parseInt(topic.configs().getOrDefault("max.message.bytes", "0")) > MESSAGE_BYTES) {
                throw new PolicyViolationException("Config property 'max.message.bytes' exceeded its limit.");
            }
        }

        @Override
        public void configure(Map<String, ?> config) {}

        @Override
        public void close() {}
    }

    @BeforeAll
    static void start() throws IOException {
        registry = new GuardedRegistry(data.resolve("registry"));
        port = Ports.free();
        broker = EmbeddedBroker.start(
                data.resolve("kafka"),
                port,
                Map.of(
                        "listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.client.plain.sasl.jaas.config",
                                login("platform").replace(";", " user_platform=\"p\" user_services=\"p\";"),
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users", "User:platform;User:ANONYMOUS",
                        "create.topic.policy.class.name", Policy.class.getName(),
                        "log.retention.bytes", "1000000000",
                        "broker.session.timeout.ms", "600000"));
    }

    @AfterAll
    static void stop() {
        broker.stop();
        registry.close();
    }

    @AfterEach
    void allowWrites() {
        registry.guard = exchange -> 0;
    }

    @Test
    void whatTopicsPrintsIsAllThatAPipelineNeedsForFiftyThousandBonds() throws Exception {
        StreamingSettings settings = settings("services", "risk.").with(LIMITS);
        assertThat(failures(settings).path("topic risk.capital.scr").asText()).contains("headroom topics");

        provide(run("topics", settings).json());
        registry.makeReadOnly();
        registry.requests.clear();

        assertThat(failures(settings)).isEmpty();
        Portfolio large = TestRuns.bonds("large", 50_000);
        List<MarketSnapshot> history = TestRuns.RATES.subList(0, 40);
        try (LivePipeline pipeline = new LivePipeline(settings, Settings.DEFAULTS.with("scenarios", 200))) {
            pipeline.publisher.portfolio(large);
            pipeline.publisher.market(history);

            pipeline.awaitFigure(history, large);
            assertThat(pipeline.deadLetters).isEmpty();
        }
        assertThat(registry.requests).isNotEmpty().allMatch(request -> request.startsWith("GET"));
    }

    @Test
    void aRefusedTopicSettingIsNamedAndCanBeLeftOutOnChangelogsToo() throws Exception {
        StreamingSettings settings = settings("platform", "own.");
        Configuration model = Configuration.of(Map.of());
        List<Services.Kind> calibrator = List.of(Services.Kind.CALIBRATOR);

        JsonNode failures = failures(settings);
        assertThat(failures.path("topic own.market.quotes").asText())
                .startsWith("set streaming.topicConfig.max.message.bytes to");
        assertThat(failures.path("topic own.calibrator-history-changelog").asText())
                .startsWith("set streaming.topicConfig.segment.bytes to");
        try (Cluster cluster = Cluster.connect(settings)) {
            assertThat(cluster.admin().listTopics().names().get()).noneMatch(name -> name.startsWith("own."));
            assertThatThrownBy(() -> Services.start(cluster, model, calibrator))
                    .hasMessageContaining("streaming.topicConfig.max.message.bytes");
        }

        try (Cluster cluster = Cluster.connect(settings.with(LIMITS));
                Services services = Services.start(cluster, model, calibrator)) {
            services.awaitRunning();

            // So the audit trail has escaped the broker's limit on size.
            assertThat(failures(settings.with(LIMITS))).isEmpty();
            Outcome huge = Outcome.notCalibrated("EUR", LocalDate.EPOCH, "x".repeat(MESSAGE_BYTES));
            assertThatThrownBy(() -> cluster.encode(Topics.OUTCOMES, huge))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("streaming.topicConfig.max.message.bytes");
        }
    }

    @Test
    void doctorFailsEachTopicThatCanLoseRecordsOrCannotWork() throws Exception {
        StreamingSettings settings = settings("platform", "old.").with(LIMITS);
        List<NewTopic> topics = List.of(
                topic("old.capital.scr", 1).configs(Map.of("retention.ms", "-1")),
                topic("old.portfolios", 1).configs(Map.of("retention.bytes", "-1")),
                topic("old.market.quotes", 1).configs(Map.of("cleanup.policy", "compact")),
                topic("old.calibrator-history-changelog", 1),
                topic("old.scenario.batches", 2).configs(Map.of("max.message.bytes", "65536")),
                topic("old.simulator-runs-changelog", 3).configs(Map.of("cleanup.policy", "compact")),
                topic("old.run.outcomes", 3).configs(Map.of("retention.ms", "-1", "retention.bytes", "-1")));
        try (Cluster cluster = Cluster.connect(settings)) {
            cluster.admin().createTopics(topics).all().get();
        }
        registry.register("old.portfolios-value", "\"string\"");

        await().atMost(EchoService.PATIENCE)
                .pollInSameThread()
                .untilAsserted(
                        () -> assertThat(failures(settings))
                                .isEqualTo(
                                        Json.tree(
                                                Map.of(
                                                        "topic old.capital.scr", "set retention.bytes=-1 on the topic",
                                                        "topic old.portfolios", "set retention.ms=-1 on the topic",
                                                        "topic old.market.quotes",
                                                                "set cleanup.policy=delete on the topic",
                                                        "topic old.calibrator-history-changelog",
                                                                "set cleanup.policy=compact on the topic",
                                                        "topic old.scenario.batches",
                                                                "set max.message.bytes=1000000 on the topic",
                                                        "topic old.simulator-runs-changelog", Layout.REMEDY,
                                                        "subject old.portfolios-value",
                                                                "register the schema that 'headroom topics --json' prints, and have its writers use that"))));
        assertThat(run("doctor", settings).out()).contains("KAFKA-20734");
    }

    /** Creates the topics, subjects and ACLs as a platform team would. */
    private static void provide(JsonNode needs) throws Exception {
        List<NewTopic> topics = new ArrayList<>();
        for (JsonNode topic : needs.path("topics")) {
            Map<String, String> config = new HashMap<>();
            topic.path("config")
                    .properties()
                    .forEach(
                            entry -> config.put(entry.getKey(), entry.getValue().asText()));
            topics.add(
                    topic(topic.path("name").asText(), topic.path("partitions").asInt())
                            .configs(config));
        }
        List<AclBinding> acls = new ArrayList<>();
        for (JsonNode acl : needs.path("acls")) {
            ResourcePattern resource = new ResourcePattern(
                    ResourceType.valueOf(acl.path("resourceType").asText()),
                    acl.path("name").asText(),
                    PatternType.valueOf(acl.path("patternType").asText()));
            acl.path("operations")
                    .forEach(operation -> acls.add(new AclBinding(
                            resource,
                            new AccessControlEntry(
                                    "User:" + acl.path("role").asText(),
                                    "*",
                                    AclOperation.valueOf(operation.asText()),
                                    AclPermissionType.ALLOW))));
        }
        needs.path("subjects")
                .forEach(subject -> registry.register(
                        subject.path("name").asText(), subject.path("schema").asText()));
        try (Cluster cluster = Cluster.connect(settings("platform", ""))) {
            cluster.admin().createTopics(topics).all().get();
            cluster.admin().createAcls(acls).all().get();
            await().until(() -> cluster.admin()
                    .describeAcls(AclBindingFilter.ANY)
                    .values()
                    .get()
                    .containsAll(acls));
        }
    }

    /** The remedy of each check that {@code doctor} fails, by its name. */
    private static JsonNode failures(StreamingSettings settings) {
        Cli.Result result = run("doctor", settings);
        Map<String, String> remedies = new TreeMap<>();
        for (JsonNode check : Json.read(result.out(), JsonNode.class).required("checks")) {
            if (check.path("status").asText().equals("fail")) {
                remedies.put(check.path("name").asText(), check.path("remedy").asText());
            }
        }
        assertThat(result.status()).as(result.err()).isEqualTo(remedies.isEmpty() ? 0 : 1);
        return Json.tree(remedies);
    }

    private static Cli.Result run(String command, StreamingSettings settings) {
        List<String> arguments = new ArrayList<>(List.of(command, "--json"));
        Keys.flatten(settings).forEach((key, value) -> arguments.add("--set=streaming." + key + "=" + value));
        return Cli.run(arguments.toArray());
    }

    private static StreamingSettings settings(String user, String prefix) {
        return StreamingSettings.DEFAULTS.with(Map.of(
                "bootstrapServer",
                Ports.HOST + ":" + port,
                "schemaRegistryUrl",
                registry.url(),
                "topicPrefix",
                prefix,
                "partitions",
                "2",
                "threads",
                "1",
                "stateDir",
                data.resolve("state").toString(),
                "kafka.security.protocol",
                "SASL_PLAINTEXT",
                "kafka.sasl.mechanism",
                "PLAIN",
                "kafka.sasl.jaas.config",
                login(user)));
    }

    private static String login(String user) {
        return LOGIN + " username=\"" + user + "\" password=\"p\";";
    }

    private static NewTopic topic(String name, int partitions) {
        return new NewTopic(name, partitions, (short) 1);
    }
}
