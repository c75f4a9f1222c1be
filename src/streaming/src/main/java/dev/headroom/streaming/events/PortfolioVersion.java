package dev.headroom.streaming.events;

import java.util.List;
import java.util.stream.IntStream;

/** Names one version of a portfolio by its content, which is on the topic of portfolio versions. */
public record PortfolioVersion(String id, String currency, String version, int parts) {
    /** The version that the result of {@link PortfolioEvent#split} holds. */
    public static PortfolioVersion of(List<PortfolioEvent> parts) {
        PortfolioEvent first = parts.get(0);
        return new PortfolioVersion(first.id(), first.currency(), first.upload(), parts.size());
    }

    /** The keys of its parts, in order. */
    public List<String> keys() {
        return IntStream.range(0, parts).mapToObj(part -> version + "/" + part).toList();
    }
}
