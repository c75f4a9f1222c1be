package dev.headroom.app.embedded;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.metrics.Metrics;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.metadata.BrokerRegistration;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.slf4j.LoggerFactory;

/**
 * Has the controller write off the broker's last run before the broker starts again.
 *
 * <p>A lone broker that is fenced while it runs leaves every partition without a leader. Kafka 4.3 and 4.4 then complete
 * any transaction that they were ending without writing its markers (KAFKA-20734), and readers wait for ever. A restarted broker
 * would be fenced in just that way, as it first acts on its old leadership. So the controller runs alone until the old
 * session has expired, and afterwards sessions last too long to expire.
 */
final class Fencing {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    private Fencing() {}

    /** The config is that of the combined node, whose last listener is the controller's. */
    static void awaitFenced(int node, Map<String, Object> combined) throws InterruptedException, TimeoutException {
        Map<String, Object> config = new HashMap<>(combined);
        String listeners = String.valueOf(config.get("listeners"));
        config.put("process.roles", "controller");
        config.put("listeners", listeners.substring(listeners.lastIndexOf(',') + 1));
        config.remove("advertised.listeners");
        config.put("broker.session.timeout.ms", 100);
        config.put("broker.heartbeat.interval.ms", 50);
        ControllerServer controller = controller(new KafkaConfig(config, false));
        try {
            controller.startup();
            long deadline = System.nanoTime() + LIMIT.toNanos();
            while (!isFenced(node, controller.metadataCache().currentImage())) {
                if (System.nanoTime() - deadline > 0) {
                    throw new TimeoutException("its last run was not fenced within " + LIMIT.toSeconds() + " s");
                }
                Thread.sleep(10);
            }
        } finally {
            controller.shutdown();
        }
    }

    /** The first image comes once the controller has read its whole log. */
    private static boolean isFenced(int node, MetadataImage image) {
        BrokerRegistration last = image.cluster().broker(node);
        return !image.isEmpty() && (last == null || last.fenced());
    }

    /** Put together here, since a controller tells no client which brokers are fenced, and a whole server hides it. */
    private static ControllerServer controller(KafkaConfig config) {
        var directories = KafkaRaftServer.initializeLogDirs(config, LoggerFactory.getLogger(KafkaRaftServer.class), "");
        SharedServer shared = new SharedServer(
                config,
                directories._1(),
                Time.SYSTEM,
                new Metrics(),
                CompletableFuture.completedFuture(
                        QuorumConfig.parseVoterConnections(config.quorumConfig().voters())),
                List.of(),
                new StandardFaultHandlerFactory(),
                ServerSocketFactory.INSTANCE);
        return new ControllerServer(shared, KafkaRaftServer.configSchema(), directories._2());
    }
}
