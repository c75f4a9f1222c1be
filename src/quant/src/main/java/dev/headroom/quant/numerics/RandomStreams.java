package dev.headroom.quant.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Independent random streams that depend on their key alone, never on who asks or in what order. */
public final class RandomStreams {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private RandomStreams() {}

    /** The stream for a purpose (a model, an issuer) and an index (a block, a date). */
    public static UniformRandomProvider of(long seed, String purpose, long index) {
        long key = key(seed, purpose, index);
        long[] state = new long[4];
        for (int i = 0; i < state.length; i++) {
            state[i] = mix(key + (i + 1) * GOLDEN_RATIO);
        }
        return new XoShiRo256PlusPlus(state);
    }

    /** Sixty-four well-mixed bits for a key, for counter-based draws. */
    public static long key(long seed, String purpose, long index) {
        long key = mix(seed + GOLDEN_RATIO);
        for (int i = 0; i < purpose.length(); i++) {
            key = mix(key + GOLDEN_RATIO + purpose.charAt(i));
        }
        return mix(key + GOLDEN_RATIO * (index + 1));
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
