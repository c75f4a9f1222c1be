package dev.headroom.app.web;

import dev.headroom.app.options.Configuration;
import dev.headroom.dashboard.Dashboard;
import dev.headroom.dashboard.Views;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.http.WriteRoute;
import java.util.List;

/** The dashboard with its routes that write. */
public final class Site implements AutoCloseable {
    private final Uploads uploads;
    private final HeldPortfolios portfolios;
    private final Dashboard dashboard;

    /** Port 0 takes any free port. The note, unless it is empty, heads every page. */
    public Site(Cluster cluster, Configuration configuration, int port, String note) {
        Views views = new Views(note);
        uploads = new Uploads(cluster, configuration, views);
        portfolios = new HeldPortfolios(cluster);
        dashboard = Dashboard.start(
                cluster,
                configuration.http(),
                port,
                views,
                List.of(
                        new WriteRoute("PUT", "/api/portfolios/", uploads::portfolio),
                        new WriteRoute("POST", "/api/quotes", uploads::quotes),
                        new WriteRoute("POST", "/api/what-if", new WhatIfRoute(portfolios, views)::answer)));
    }

    public String url() {
        return dashboard.url();
    }

    @Override
    public void close() {
        dashboard.close();
        uploads.close();
        portfolios.close();
    }
}
