package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.Waiting;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.avro.Schema;

/**
 * Asks again for a schema that the registry does not know, since a replica can lag behind the one that registered it.
 *
 * <p>An id that stayed unknown is then refused without waiting, and asked for at most five times a second.
 * Another id that follows close on it
 * waits a tenth of the time, so that a flood of damaged records cannot outlast a transaction.
 */
final class UnknownIds {
    static final Duration LAG = Duration.ofSeconds(10);

    private static final Duration REMEMBERED = Duration.ofMinutes(10);
    private static final Duration FLOOD = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private record Miss(long givenUpNanos, long askedNanos) {}

    private final Duration lag;
    private final Map<SchemaId, Miss> misses = new ConcurrentHashMap<>();

    UnknownIds(Duration lag) {
        this.lag = lag;
    }

    /** The first schema that the question gives; throws {@link BadInputException} if none comes in time. */
    Schema await(SchemaId id, Supplier<Optional<Schema>> question) {
        long start = System.nanoTime();
        misses.values().removeIf(miss -> start - miss.givenUpNanos > REMEMBERED.toNanos());
        Miss last = misses.get(id);
        if (last != null && start - last.askedNanos < PAUSE.toNanos()) {
            throw refusal(id);
        }
        boolean flood = misses.values().stream().anyMatch(miss -> start - miss.givenUpNanos < FLOOD.toNanos());
        long waitNanos = last != null ? 0 : lag.toNanos() / (flood ? 10 : 1);
        while (true) {
            Optional<Schema> schema = question.get();
            if (schema.isPresent()) {
                return schema.get();
            }
            long now = System.nanoTime();
            if (now - start >= waitNanos) {
                misses.put(id, new Miss(last == null ? now : last.givenUpNanos, now));
                throw refusal(id);
            }
            Waiting.pause(PAUSE);
        }
    }

    private static BadInputException refusal(SchemaId id) {
        return new BadInputException("schema " + id + " is not in the registry, or one that it refers to is not");
    }
}
