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
 * <p>An id that stayed unknown is then asked for once a record, without waiting. Another id that follows close on it
 * waits a tenth of the time, so that a flood of damaged records cannot outlast a transaction.
 */
final class UnknownIds {
    static final Duration LAG = Duration.ofSeconds(10);

    private static final Duration REMEMBERED = Duration.ofMinutes(10);
    private static final Duration FLOOD = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Duration lag;
    private final Map<SchemaId, Long> givenUpNanos = new ConcurrentHashMap<>();

    UnknownIds(Duration lag) {
        this.lag = lag;
    }

    /** The first schema that the question gives; throws {@link BadInputException} if none comes in time. */
    Schema await(SchemaId id, Supplier<Optional<Schema>> question) {
        long start = System.nanoTime();
        givenUpNanos.values().removeIf(then -> start - then > REMEMBERED.toNanos());
        boolean flood = givenUpNanos.values().stream().anyMatch(then -> start - then < FLOOD.toNanos());
        long waitNanos = givenUpNanos.containsKey(id) ? 0 : lag.toNanos() / (flood ? 10 : 1);
        while (true) {
            Optional<Schema> schema = question.get();
            if (schema.isPresent()) {
                return schema.get();
            }
            if (System.nanoTime() - start >= waitNanos) {
                givenUpNanos.putIfAbsent(id, System.nanoTime());
                throw new BadInputException(
                        "schema " + id + " is not in the registry, or one that it refers to is not");
            }
            Waiting.pause(PAUSE);
        }
    }
}
