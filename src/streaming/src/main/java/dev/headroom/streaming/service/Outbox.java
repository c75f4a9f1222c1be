package dev.headroom.streaming.service;

import dev.headroom.streaming.topics.Topic;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Lets one processor write to several topics, each with its own type. */
public final class Outbox {
    /** A value on its way to a topic; a null one deletes its key. */
    public record Letter(Topic<?> topic, @Nullable Object value) {}

    private final ProcessorContext<String, Letter> context;

    public Outbox(ProcessorContext<String, Letter> context) {
        this.context = context;
    }

    public <V> void send(Topic<V> topic, String key, @Nullable V value) {
        context.forward(new Record<>(key, new Letter(topic, value), context.currentSystemTimeMs()));
    }

    /** The values among the letters that are for one topic. */
    public static <V> KStream<String, V> select(KStream<String, Letter> letters, Topic<V> topic) {
        return letters.filter((key, letter) -> letter.topic().equals(topic))
                .mapValues(letter -> topic.type().cast(letter.value()));
    }

    /** Writes to each topic the letters that are for it. */
    public static void deliver(Wiring wiring, KStream<String, Letter> letters, Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            write(wiring, letters, topic);
        }
    }

    private static <V> void write(Wiring wiring, KStream<String, Letter> letters, Topic<V> topic) {
        wiring.write(select(letters, topic), topic);
    }
}
