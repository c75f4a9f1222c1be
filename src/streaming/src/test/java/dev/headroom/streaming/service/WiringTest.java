package dev.headroom.streaming.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topic;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiringTest {
    private static final Topic<Spread> IN =
            new Topic<>("in", "Spread", Spread.class, Retention.WEEK, Topic.Partitioning.ONE);
    private static final Topic<Spread> OUT =
            new Topic<>("out", "Spread", Spread.class, Retention.WEEK, Topic.Partitioning.ONE);

    @TempDir
    Path state;

    @Test
    void aResultWithANanIsNotPublished() {
        assertThat(deadLettersOf(spread -> new Spread(Rating.A, 5, Double.NaN)))
                .extracting(DeadLetter::cause)
                .containsExactly("a number is NaN");
    }

    @Test
    void aFaultInAProcessorCostsOneRecordAndIsCalledInternal() {
        assertThat(deadLettersOf(spread -> {
                    throw new IllegalStateException("no such factor");
                }))
                .extracting(DeadLetter::cause)
                .containsExactly("internal error: java.lang.IllegalStateException: no such factor");
    }

    @Test
    void anOutageIsNeverBlamedOnTheRecord() {
        assertThatThrownBy(() -> deadLettersOf(spread -> {
                    throw new ClusterException("the registry is away");
                }))
                .hasRootCauseInstanceOf(ClusterException.class);
    }

    private List<DeadLetter> deadLettersOf(UnaryOperator<Spread> work) {
        Cluster cluster = Cluster.offline(StreamingSettings.DEFAULTS.with("stateDir", state));
        Wiring wiring = new Wiring(cluster, "echo");
        wiring.write(wiring.read(IN).mapValues(spread -> work.apply(spread)), OUT);
        try (TopologyTestDriver driver = new TopologyTestDriver(wiring.build(), wiring.properties())) {
            driver.createInputTopic(
                            cluster.name(IN),
                            Serdes.String().serializer(),
                            cluster.serde(IN).serializer())
                    .pipeInput("EUR", new Spread(Rating.A, 5, 0.01));
            assertThat(driver.producedTopicNames()).doesNotContain(cluster.name(OUT));
            return driver.createOutputTopic(
                            cluster.name(DeadLetter.TOPIC),
                            Serdes.String().deserializer(),
                            cluster.serde(DeadLetter.TOPIC).deserializer())
                    .readValuesToList();
        }
    }
}
