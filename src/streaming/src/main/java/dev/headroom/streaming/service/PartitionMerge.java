package dev.headroom.streaming.service;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Merges the partitions of a topic into one order, and keeps the order of each.
 *
 * <p>Records go by their timestamps. Those cannot tell apart the records of one burst, so among records within
 * {@link #BURST_MS} of each other the earlier business date goes first.
 */
final class PartitionMerge<T> {
    static final long BURST_MS = 1000;

    /** A record, with its business date as a day, and the time at which this process read it. */
    record Item<T>(T record, long timestampMs, long day, long readNanos) {}

    private final List<Deque<Item<T>>> queues;

    PartitionMerge(int partitions) {
        queues = Stream.<Deque<Item<T>>>generate(ArrayDeque::new)
                .limit(partitions)
                .toList();
    }

    void add(int partition, Item<T> item) {
        queues.get(partition).add(item);
    }

    int waiting(int partition) {
        return queues.get(partition).size();
    }

    boolean isEmpty() {
        return queues.stream().allMatch(Deque::isEmpty);
    }

    /**
     * Takes, in order, the records that no record of another partition can still precede.
     *
     * @param readToEnd whether a partition had nothing more when it was last asked
     * @param settledNanos all that was sent together with a record read before this time had arrived by then
     */
    List<T> take(IntPredicate readToEnd, long settledNanos) {
        List<T> taken = new ArrayList<>();
        while (!isEmpty()) {
            int[] empty = IntStream.range(0, queues.size())
                    .filter(partition -> waiting(partition) == 0)
                    .toArray();
            Deque<Item<T>> next = next();
            boolean settled = next.element().readNanos - settledNanos <= 0;
            if (empty.length > 0 && !(settled && Arrays.stream(empty).allMatch(readToEnd))) {
                break;
            }
            taken.add(next.remove().record);
        }
        return taken;
    }

    private Deque<Item<T>> next() {
        List<Deque<Item<T>>> open =
                queues.stream().filter(queue -> !queue.isEmpty()).toList();
        long earliest = open.stream()
                .mapToLong(queue -> queue.element().timestampMs)
                .min()
                .orElseThrow();
        return open.stream()
                .filter(queue -> queue.element().timestampMs - earliest <= BURST_MS)
                .min(Comparator.comparingLong((Deque<Item<T>> queue) -> queue.element().day)
                        .thenComparingLong(queue -> queue.element().timestampMs))
                .orElseThrow();
    }
}
