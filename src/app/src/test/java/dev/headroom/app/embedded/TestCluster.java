package dev.headroom.app.embedded;

import dev.headroom.streaming.StreamingSettings;
import java.util.concurrent.atomic.AtomicInteger;

/** One cluster for all the tests of a JVM, started on first use. */
public final class TestCluster {
    private static final AtomicInteger USES = new AtomicInteger();
    private static final StreamingSettings SHARED = start();

    private TestCluster() {}

    /** Settings for the shared cluster, with a topic prefix that no other test has. */
    public static StreamingSettings settings() {
        return SHARED.with("topicPrefix", "test" + USES.incrementAndGet() + ".");
    }

    private static StreamingSettings start() {
        EmbeddedCluster cluster = EmbeddedCluster.temporary();
        Runtime.getRuntime().addShutdownHook(new Thread(cluster::close));
        return cluster.settings(StreamingSettings.DEFAULTS);
    }
}
