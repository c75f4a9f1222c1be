package dev.headroom.app.embedded;

/** A refusal, with the code that Confluent's registry gives it. */
final class RegistryError extends RuntimeException {
    static final int NO_ROUTE = 404;
    static final int INCOMPATIBLE = 409;
    static final int TOO_LARGE = 413;
    static final int NO_SUBJECT = 40401;
    static final int NO_VERSION = 40402;
    static final int NO_SCHEMA = 40403;
    static final int NO_CONFIG = 40408;
    static final int BAD_SCHEMA = 42201;
    static final int BAD_VERSION = 42202;
    static final int BAD_LEVEL = 42203;
    static final int STORE_FAILED = 50001;

    private static final long serialVersionUID = 1L;

    private final int code;

    RegistryError(int code, String message) {
        super(message);
        this.code = code;
    }

    int code() {
        return code;
    }

    /** The first three digits of the code. */
    int httpStatus() {
        return code < 1000 ? code : code / 100;
    }
}
