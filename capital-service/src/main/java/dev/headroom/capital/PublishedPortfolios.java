package dev.headroom.capital;

import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.topics.Topics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The topic of portfolio versions, read when a version is asked for that has not been seen.
 *
 * <p>A version is committed before any run that names it, so reading to the end of the topic settles whether it exists.
 * A global table could not tell a version that is late from one that is gone.
 */
public final class PublishedPortfolios implements PortfolioSource, AutoCloseable {
    private final Map<String, PortfolioEvent> parts = new HashMap<>();
    private final Subscription subscription;

    public PublishedPortfolios(Cluster cluster) {
        cluster.createTopics(List.of(Topics.PORTFOLIO_VERSIONS));
        subscription = new Subscription(cluster).on(Topics.PORTFOLIO_VERSIONS, parts::put, parts::remove);
    }

    @Override
    public synchronized Optional<Portfolio> find(PortfolioVersion version) {
        List<String> keys = version.keys();
        if (!parts.keySet().containsAll(keys)) {
            subscription.catchUp(() -> parts.keySet().containsAll(keys));
        }
        return parts.keySet().containsAll(keys)
                ? Optional.of(PortfolioEvent.join(keys.stream().map(parts::get).toList()))
                : Optional.empty();
    }

    @Override
    public synchronized void close() {
        subscription.close();
    }
}
