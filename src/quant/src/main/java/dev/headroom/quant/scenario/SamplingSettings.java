package dev.headroom.quant.scenario;

import dev.headroom.quant.Labels;

/** The setting under {@code capital} that says how the scenarios behind a figure are drawn. */
public record SamplingSettings(Sampling sampling) {
    public static final SamplingSettings DEFAULTS = new SamplingSettings(Sampling.STRATIFIED);

    /** Both give the same distribution. */
    public enum Sampling {
        /** Evenly spread, and weighted so that more of them lie in the tail. */
        STRATIFIED,
        /** Independent and equally likely. */
        PLAIN;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
