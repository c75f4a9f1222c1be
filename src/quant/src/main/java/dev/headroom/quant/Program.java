package dev.headroom.quant;

/** The running program. */
public final class Program {
    /** The version that every figure names; equal to the Maven project's. */
    public static final String VERSION = "0.2.0";

    private Program() {}
}
