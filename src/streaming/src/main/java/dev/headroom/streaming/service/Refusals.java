package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns a failed computation into the cause that is published in place of its result. */
public final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
    private static final int LONGEST = 2_000;

    private Refusals() {}

    /** The message of bad input. Anything else is a fault in the program, and its stack trace is logged. */
    public static String cause(RuntimeException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (!(failure instanceof BadInputException)) {
            LOG.error("A computation failed", failure);
            cause = "internal error: " + failure;
        }
        return cause.length() <= LONGEST ? cause : cause.substring(0, LONGEST) + "...";
    }
}
