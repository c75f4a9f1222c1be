package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.web.Site;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.alerts.Webhook;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "The whole pipeline in one process, with a broker and state that survive restarts.")
public final class UpCommand implements Runnable {
    @Option(names = "--data-dir", paramLabel = "DIR", description = "Where all state is kept (default: headroom-data).")
    private Path dataDir = Path.of("headroom-data");

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (default: 8080); 0 takes any.")
    private int port = 8080;

    @Option(names = "--broker-port", paramLabel = "N", description = "Kafka's port (default: 9092 if it is free).")
    private @Nullable Integer brokerPort;

    @Option(
            names = "--registry-port",
            paramLabel = "N",
            description = "The schema registry's port (default: 8081 if it is free).")
    private @Nullable Integer registryPort;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        BadInputException.require(
                !ClusterOptions.isNamed(configuration.streaming()),
                "up starts its own broker; on another cluster, run the calibrator, simulator and capital commands");
        try (Lifetime lifetime = new Lifetime()) {
            EmbeddedCluster embedded = lifetime.own(EmbeddedCluster.start(
                    dataDir,
                    brokerPort != null ? brokerPort : ifFree(ClusterOptions.BROKER_PORT),
                    registryPort != null ? registryPort : ifFree(ClusterOptions.REGISTRY_PORT)));
            StreamingSettings streaming = embedded.settings(configuration.streaming());
            Cluster cluster = lifetime.own(Cluster.connect(streaming));
            // A feeder may take its schema from the registry, which here is Headroom's own.
            Topics.INPUTS.keySet().forEach(topic -> offer(cluster, topic));
            Site dashboard = lifetime.own(new Site(cluster, configuration, port, ""));
            Services services = lifetime.own(Services.start(cluster, configuration, Services.ALL));
            Webhook.start(cluster, configuration.alerts()).ifPresent(lifetime::own);
            services.awaitRunning();

            String flags = ClusterOptions.asFlags(streaming);
            boolean usual = flags.equals(ClusterOptions.asFlags(ClusterOptions.orLocal(configuration.streaming())));
            Console.note("Headroom is up on " + dashboard.url() + ", with its state in " + dataDir + ".");
            Console.note((usual ? "Other commands find it by default, at " : "Other commands need ") + flags);
            Console.note(
                    "Send it files with 'headroom publish', and follow it with 'headroom watch'. Ctrl-C stops it.");
            services.serve(lifetime);
        }
    }

    private static void offer(Cluster cluster, Topic<?> topic) {
        try {
            cluster.register(topic);
        } catch (ClusterException e) {
            Console.warn(String.valueOf(e.getMessage()));
        }
    }

    /** The port, or 0 for any other if something listens on it. */
    private static int ifFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            return 0;
        }
    }
}
