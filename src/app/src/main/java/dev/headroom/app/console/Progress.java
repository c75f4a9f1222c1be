package dev.headroom.app.console;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Reports on long work in whole lines, which read as well in a log as between the results on a terminal.
 *
 * <p>Work that ends within two seconds says nothing. Safe for use by several threads.
 */
public final class Progress implements AutoCloseable {
    private static final long SHORTEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final String task;
    private final long total;
    private final LongSupplier nanoClock;
    private final Consumer<String> lines;
    private final long started;
    private long lastSaid;
    private long done;
    private long doneWhenSaid = -1;

    Progress(String task, long total, LongSupplier nanoClock, Consumer<String> lines) {
        this.task = task;
        this.total = Math.max(total, 1);
        this.nanoClock = nanoClock;
        this.lines = lines;
        started = nanoClock.getAsLong();
        lastSaid = started;
    }

    public synchronized void step() {
        stepTo(done + 1);
    }

    public synchronized void stepTo(long count) {
        done = count;
        long now = nanoClock.getAsLong();
        // The pause grows with the time taken, so that an hour's work is not two thousand lines.
        if (now - lastSaid >= Math.max(SHORTEST_PAUSE_NANOS, (now - started) / 20)) {
            say(now);
        }
    }

    @Override
    public synchronized void close() {
        if (doneWhenSaid >= 0 && doneWhenSaid != done) {
            say(nanoClock.getAsLong());
        }
    }

    private void say(long now) {
        double seconds = (now - started) / 1e9;
        String left = done > 0 && done < total
                ? String.format(Locale.ROOT, ", about %.0f s left", seconds * (total - done) / done)
                : "";
        lines.accept(String.format(
                Locale.ROOT,
                "%s: %,d of %,d (%d%%) in %.0f s%s",
                task,
                done,
                total,
                100 * done / total,
                seconds,
                left));
        lastSaid = now;
        doneWhenSaid = done;
    }
}
