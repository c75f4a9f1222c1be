package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.web.Site;
import dev.headroom.streaming.alerts.Webhook;
import dev.headroom.streaming.cluster.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dashboard", description = "The web page and the HTTP API, fed by the output topics.")
public final class DashboardCommand implements Runnable {
    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (default: 8080); 0 takes any.")
    private int port = 8080;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        try (Lifetime lifetime = new Lifetime()) {
            Cluster cluster = lifetime.own(Cluster.connect(ClusterOptions.orLocal(configuration.streaming())));
            Site dashboard = lifetime.own(new Site(cluster, configuration, port, ""));
            Webhook.start(cluster, configuration.alerts()).ifPresent(lifetime::own);
            Console.note("The dashboard is on " + dashboard.url());
            while (!lifetime.stopping()) {
                lifetime.pause(1000);
            }
        }
    }
}
