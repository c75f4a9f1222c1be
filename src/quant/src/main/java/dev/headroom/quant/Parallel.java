package dev.headroom.quant;

import java.util.List;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Independent pieces of work on every core, with the outcome of a plain loop: the results in order, or the failure of
 * the first piece that fails.
 *
 * <p>Each thread takes the next piece when it is free. A parallel stream deals a few large shares in advance, so one
 * thread often ends alone, and which of several failures it throws depends on timing.
 */
public final class Parallel {
    /** Fewer pieces of some microseconds each do not repay waking another thread. */
    private static final int SMALL_PIECES_PER_THREAD = 100;

    private Parallel() {}

    /** The results of large pieces, such as blocks of scenarios. */
    public static <T> List<T> blocks(int count, IntFunction<T> work) {
        return run(count, count, work);
    }

    /** The results of small pieces, such as positions. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        return run(items.size(), items.size() / SMALL_PIECES_PER_THREAD, index -> work.apply(items.get(index)));
    }

    private static <T> List<T> run(int count, int mostThreads, IntFunction<T> work) {
        // The calling thread works too.
        int threads = Math.min(mostThreads, ForkJoinPool.getCommonPoolParallelism() + 1);
        if (threads <= 1) {
            return IntStream.range(0, count).mapToObj(work).toList();
        }
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        ConcurrentNavigableMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    results.set(index, work.apply(index));
                } catch (RuntimeException e) {
                    // Every earlier piece has been taken, and will end.
                    failures.put(index, e);
                    next.set(count);
                }
            }
        });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
