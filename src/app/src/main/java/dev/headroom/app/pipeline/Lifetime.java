package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Owns a command's servers and clients, and closes them in reverse order when it ends or the process is told to stop.
 *
 * <p>On a signal the command's own thread does the closing, once it has seen {@link #stopping}.
 */
public final class Lifetime implements AutoCloseable {
    private static final long CLOSE_DEADLINE_SECONDS = 45;

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal, "shutdown");

    public Lifetime() {
        Jit.spareKafka();
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public <T extends AutoCloseable> T own(T resource) {
        resources.push(resource);
        return resource;
    }

    public boolean stopping() {
        return signalled.getCount() == 0 || Thread.currentThread().isInterrupted();
    }

    /** Waits this long, or until the process is told to stop. */
    void pause(long millis) {
        await(signalled, millis);
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (Exception e) {
                Console.warn("while stopping: " + e.getMessage());
            }
        }
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is already stopping, and the hook is about to return.
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void onSignal() {
        signalled.countDown();
        await(closed, TimeUnit.SECONDS.toMillis(CLOSE_DEADLINE_SECONDS));
    }

    private static void await(CountDownLatch latch, long millis) {
        try {
            var unused = latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
