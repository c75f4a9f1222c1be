package dev.headroom.quant.factor;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Scenarios at one horizon: for each factor, the rows that its {@link FactorDynamics} gives, as arrays across paths. */
public record FactorBlock(SortedMap<FactorId, float[][]> byFactor) {
    private static final float[][] NO_ROWS = new float[0][];

    public static FactorBlock of(Map<FactorId, float[][]> byFactor) {
        return new FactorBlock(new TreeMap<>(byFactor));
    }

    /** A factor's numbers by row and path; no rows if it is not simulated. Kernels read them in place. */
    public float[][] rows(FactorId factor) {
        return byFactor.getOrDefault(factor, NO_ROWS);
    }

    /** The block that a function makes of each factor's rows. */
    public FactorBlock map(UnaryOperator<float[][]> change) {
        SortedMap<FactorId, float[][]> changed = new TreeMap<>(byFactor);
        changed.replaceAll((factor, rows) -> change.apply(rows));
        return new FactorBlock(changed);
    }
}
