package dev.headroom.app.web;

import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.topics.Topics;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The portfolios that the pipeline values now. Their topic is first read when one is asked for. */
final class HeldPortfolios implements AutoCloseable {
    private final Cluster cluster;

    /** By key, in the order of the topic. */
    private final Map<String, PortfolioEvent> parts = new LinkedHashMap<>();

    private @Nullable Subscription subscription;

    HeldPortfolios(Cluster cluster) {
        this.cluster = cluster;
    }

    synchronized Optional<Portfolio> find(String id) {
        if (subscription == null) {
            cluster.createTopics(List.of(Topics.PORTFOLIO_VERSIONS));
            subscription = new Subscription(cluster).on(Topics.PORTFOLIO_VERSIONS, parts::put, parts::remove);
        }
        subscription.catchUp();
        List<PortfolioEvent> own =
                parts.values().stream().filter(part -> part.id().equals(id)).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        String version = own.get(own.size() - 1).upload();
        return Optional.of(PortfolioEvent.join(own.stream()
                .filter(part -> part.upload().equals(version))
                .sorted(Comparator.comparingInt(PortfolioEvent::part))
                .toList()));
    }

    @Override
    public synchronized void close() {
        if (subscription != null) {
            subscription.close();
        }
    }
}
