package dev.headroom.streaming.cluster;

import dev.headroom.streaming.ClusterException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;

/** Why a broker does not create a topic, and the setting or the step that would cure it. */
public record TopicRefusal(String cause, String remedy) {
    static TopicRefusal of(TopicSpec topic, ClusterException failure) {
        String cause = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
        if (failure.getCause() instanceof AuthorizationException) {
            return new TopicRefusal(cause, "have the topics and ACLs created that 'headroom topics' prints");
        }
        if (failure.getCause() == null || failure.getCause() instanceof RetriableException) {
            return new TopicRefusal(cause, "try again when the broker answers");
        }
        // Managed services word their policies freely, but do name what they object to.
        String words = String.valueOf(failure.getCause().getMessage()).toLowerCase(Locale.ROOT);
        List<String> named =
                topic.config().keySet().stream().filter(words::contains).toList();
        if (named.isEmpty() && words.contains("replication")) {
            return new TopicRefusal(cause, "set streaming.replication to a factor that the cluster allows");
        }
        if (named.isEmpty() && words.contains("partitions")) {
            return new TopicRefusal(cause, "set streaming.partitions to a number that the cluster allows");
        }
        String settings = (named.isEmpty() ? topic.config().keySet() : named)
                .stream().map(key -> "streaming.topicConfig." + key).collect(Collectors.joining(" or "));
        return new TopicRefusal(
                cause, "set " + settings + " to a value that the cluster allows, or to nothing to leave it out");
    }
}
