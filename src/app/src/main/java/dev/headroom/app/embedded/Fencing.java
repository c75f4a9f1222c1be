package dev.headroom.app.embedded;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.metadata.BrokerRegistration;
import scala.Option;

/**
 * Has the controller write off the broker's last run before the broker starts again.
 *
 * <p>A lone broker that is fenced while it runs leaves every partition without a leader. Kafka 4.4 then completes any
 * transaction that it was ending without writing its markers, and readers wait for those for ever. A restarted broker
 * would be fenced in just that way, as it first acts on its old leadership. So the controller runs alone until the old
 * session has expired, and afterwards sessions last too long to expire.
 */
final class Fencing {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    private Fencing() {}

    /** The config is that of the combined node, whose last listener is the controller's. */
    static void awaitFenced(int node, Map<String, Object> combined)
            throws ReflectiveOperationException, InterruptedException, TimeoutException {
        Map<String, Object> config = new HashMap<>(combined);
        String listeners = String.valueOf(config.get("listeners"));
        config.put("process.roles", "controller");
        config.put("listeners", listeners.substring(listeners.lastIndexOf(',') + 1));
        config.remove("advertised.listeners");
        config.put("broker.session.timeout.ms", 100);
        config.put("broker.heartbeat.interval.ms", 50);
        KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(config, false), Time.SYSTEM);
        try {
            server.startup();
            ControllerServer controller = controllerOf(server);
            long deadline = System.nanoTime() + LIMIT.toNanos();
            while (!isFenced(node, controller.metadataCache().currentImage())) {
                if (System.nanoTime() - deadline > 0) {
                    throw new TimeoutException("its last run was not fenced within " + LIMIT.toSeconds() + " s");
                }
                Thread.sleep(10);
            }
        } finally {
            server.shutdown();
        }
    }

    /** The first image comes once the controller has read its whole log. */
    private static boolean isFenced(int node, MetadataImage image) {
        BrokerRegistration last = image.cluster().broker(node);
        return !image.isEmpty() && (last == null || last.fenced());
    }

    /** A controller tells no client which brokers are fenced, and the server does not offer it. */
    private static ControllerServer controllerOf(KafkaRaftServer server) throws ReflectiveOperationException {
        Field field = KafkaRaftServer.class.getDeclaredField("controller");
        field.setAccessible(true);
        return (ControllerServer) ((Option<?>) field.get(server)).get();
    }
}
