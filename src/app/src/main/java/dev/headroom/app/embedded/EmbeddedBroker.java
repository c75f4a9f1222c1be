package dev.headroom.app.embedded;

import dev.headroom.streaming.ClusterException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real Kafka broker in this process: one node that is its own controller. */
final class EmbeddedBroker {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";
    private static final Duration STOP_DEADLINE = Duration.ofSeconds(20);

    private final KafkaRaftServer server;

    private EmbeddedBroker(KafkaRaftServer server) {
        this.server = server;
    }

    /** Returns once the broker serves clients. Its listener is named {@code CLIENT}, for the overrides. */
    static EmbeddedBroker start(Path logs, int port, Map<String, String> overrides) {
        Map<String, Object> config = config(logs, port);
        config.putAll(overrides);
        EmbeddedBroker broker = null;
        try {
            if (!Files.exists(logs.resolve("meta.properties"))) {
                new Formatter()
                        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                        .setNodeId(NODE)
                        .setClusterId(Uuid.randomUuid().toString())
                        .addDirectory(logs.toString())
                        .setMetadataLogDirectory(logs.toString())
                        .setControllerListenerName(CONTROLLER)
                        .run();
            } else {
                Fencing.awaitFenced(NODE, config);
            }
            broker = new EmbeddedBroker(new KafkaRaftServer(new KafkaConfig(config, false), Time.SYSTEM));
            broker.server.startup();
            return broker;
        } catch (Exception e) {
            if (broker != null) {
                broker.stop();
            }
            throw new ClusterException("the embedded broker did not start on " + logs + ": " + e.getMessage(), e);
        }
    }

    /** Whether it stopped by the deadline. If not, the next start recovers its log as after a crash. */
    boolean stop() {
        Thread stopping = new Thread(server::shutdown, "broker-stop");
        stopping.setDaemon(true);
        stopping.start();
        boolean interrupted = Thread.interrupted();
        try {
            stopping.join(STOP_DEADLINE.toMillis());
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !stopping.isAlive();
    }

    private static Map<String, Object> config(Path logs, int port) {
        int controllerPort = Ports.free();
        while (controllerPort == port) {
            controllerPort = Ports.free();
        }
        String controller = Ports.HOST + ":" + controllerPort;
        Map<String, Object> config = new HashMap<>();
        config.put("process.roles", "broker,controller");
        config.put("node.id", NODE);
        config.put("log.dirs", logs.toString());
        config.put("listeners", "CLIENT://" + Ports.HOST + ":" + port + "," + CONTROLLER + "://" + controller);
        config.put("listener.security.protocol.map", "CLIENT:PLAINTEXT," + CONTROLLER + ":PLAINTEXT");
        config.put("inter.broker.listener.name", "CLIENT");
        config.put("controller.listener.names", CONTROLLER);
        config.put("controller.quorum.voters", NODE + "@" + controller);
        config.put("auto.create.topics.enable", false);
        // By default a service that is stopped for a week is forgotten, and would process all its input again.
        config.put("offsets.retention.minutes", Integer.MAX_VALUE);
        // A late heartbeat must never fence the only broker: see Fencing.
        config.put("broker.session.timeout.ms", Integer.MAX_VALUE);

        // One node, and little memory.
        config.put("offsets.topic.num.partitions", 1);
        config.put("offsets.topic.replication.factor", (short) 1);
        config.put("transaction.state.log.num.partitions", 1);
        config.put("transaction.state.log.replication.factor", (short) 1);
        config.put("transaction.state.log.min.isr", 1);
        config.put("share.coordinator.state.topic.replication.factor", (short) 1);
        config.put("share.coordinator.state.topic.min.isr", (short) 1);
        config.put("log.cleaner.dedupe.buffer.size", 8L << 20);
        config.put("log.index.size.max.bytes", 1 << 20);
        config.put("num.network.threads", 2);
        config.put("num.io.threads", 4);
        config.put("background.threads", 2);
        config.put("group.coordinator.threads", 1);

        // Quick to start, to stop and to commit: there is no other node to wait for.
        config.put("group.initial.rebalance.delay.ms", 0);
        config.put("broker.heartbeat.interval.ms", 500);
        config.put("controlled.shutdown.enable", false);
        config.put("group.coordinator.append.linger.ms", 0);
        config.put("add.partitions.to.txn.retry.backoff.ms", 2);
        config.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", 1000);

        // Scenario batches that have been valued are soon off the disk.
        config.put("log.initial.task.delay.ms", 2000L);
        config.put("log.retention.check.interval.ms", 2000L);
        config.put("log.segment.delete.delay.ms", 1000L);
        config.put("log.cleaner.backoff.ms", 2000L);
        return config;
    }
}
