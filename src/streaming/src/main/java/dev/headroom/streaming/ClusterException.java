package dev.headroom.streaming;

/** The broker or the registry is away or refuses. The message gives cause and remedy, and needs no stack trace. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClusterException(String message) {
        super(message);
    }

    public ClusterException(String message, Throwable cause) {
        super(message, cause);
    }
}
