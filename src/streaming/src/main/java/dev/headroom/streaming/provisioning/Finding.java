package dev.headroom.streaming.provisioning;

import dev.headroom.quant.Labels;
import dev.headroom.streaming.ClusterException;

/**
 * The result of one check of a cluster or a registry.
 *
 * @param detail what was found
 * @param remedy empty when all is well
 */
public record Finding(String name, Status status, String detail, String remedy) {
    public enum Status {
        OK,
        /** The pipeline can run, but something deserves a look or could not be checked. */
        WARN,
        /** The pipeline would not start, or could lose records. */
        FAIL;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    static Finding ok(String name, String detail) {
        return new Finding(name, Status.OK, detail, "");
    }

    static Finding warn(String name, String detail, String remedy) {
        return new Finding(name, Status.WARN, detail, remedy);
    }

    static Finding fail(String name, String detail, String remedy) {
        return new Finding(name, Status.FAIL, detail, remedy);
    }

    /** From a message of the form "cause; remedy". */
    static Finding fail(String name, ClusterException failure) {
        String[] parts = String.valueOf(failure.getMessage()).split("; ", 2);
        return fail(
                name,
                parts[0],
                parts.length == 2 ? parts[1] : "check the address, the credentials and their permissions");
    }
}
