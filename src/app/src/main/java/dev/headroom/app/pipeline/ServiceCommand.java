package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.streaming.alerts.Webhook;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.http.Monitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs one instance of one service until the process is told to stop. */
public abstract class ServiceCommand implements Runnable {
    @Command(name = "calibrator", description = "The service that turns market snapshots into model parameters.")
    public static final class Calibrator extends ServiceCommand {
        Calibrator() {
            super(Services.Kind.CALIBRATOR);
        }
    }

    @Command(name = "simulator", description = "The service that turns parameters into scenarios. Run any number.")
    public static final class Simulator extends ServiceCommand {
        Simulator() {
            super(Services.Kind.SIMULATOR);
        }
    }

    @Command(name = "capital", description = "The service that turns scenarios into figures. Run any number.")
    public static final class Capital extends ServiceCommand {
        Capital() {
            super(Services.Kind.CAPITAL);
        }
    }

    /** Long enough for a broker that is starting, or restarting, at the same moment. */
    private static final Duration CONNECT_WAIT = Duration.ofSeconds(40);

    private final Services.Kind kind;

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Option(names = "--port", paramLabel = "N", description = "Serve /metrics and /health on this port; 0 takes any.")
    private @Nullable Integer port;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    private ServiceCommand(Services.Kind kind) {
        this.kind = kind;
    }

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        try (Lifetime lifetime = new Lifetime()) {
            Cluster cluster =
                    lifetime.own(Cluster.connect(ClusterOptions.orLocal(configuration.streaming()), CONNECT_WAIT));
            if (port != null) {
                Monitor monitor = lifetime.own(Monitor.start(cluster, configuration.http(), port, Map.of()));
                Console.note("Metrics and health: " + monitor.url());
            }
            Services services = lifetime.own(Services.start(cluster, configuration, List.of(kind)));
            Webhook.start(cluster, configuration.alerts()).ifPresent(lifetime::own);
            Console.note("The " + kind + " service has started on "
                    + cluster.settings().bootstrapServer() + ".");
            services.serve(lifetime);
        }
    }
}
