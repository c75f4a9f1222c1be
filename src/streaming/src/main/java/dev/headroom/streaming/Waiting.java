package dev.headroom.streaming;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits that end in a {@link ClusterException} when they are interrupted or fail. */
public final class Waiting {
    private Waiting() {}

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** The result of a call to the broker; {@code action} completes "cannot ...". */
    public static <T> T result(Future<T> call, String action) {
        try {
            return call.get();
        } catch (InterruptedException e) {
            throw interrupted(e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new ClusterException("cannot " + action + ": " + cause.getMessage(), cause);
        }
    }

    private static ClusterException interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return new ClusterException("interrupted while waiting for the cluster", e);
    }
}
