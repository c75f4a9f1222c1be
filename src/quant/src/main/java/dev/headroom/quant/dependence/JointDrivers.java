package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The drivers of a run's factors, with correlated lead shocks and a {@link CommonTail}.
 *
 * <pre>lead = R z,   R = [1 0; c √(C − c cᵀ)]</pre>
 *
 * <p>Each factor has its own stream z. The first factor keeps it, so its scenarios are the same whatever else a run
 * holds. c holds the others' correlations with it, and C theirs with each other. The root is the symmetric one, which
 * leaves each factor as near to its own stream as it can be, so that a new position hardly moves the others' paths.
 */
public final class JointDrivers {
    private final long seed;
    private final List<String> streams;
    private final double[][] root;

    /** The correlations must make a valid matrix; a pair that they lack is independent. */
    public JointDrivers(long seed, String currency, List<FactorId> factors, List<Correlation> correlations) {
        this.seed = seed;
        streams = factors.stream().map(factor -> factor.streamIn(currency)).toList();
        root = root(CorrelationMatrix.of(factors, correlations));
    }

    /** The drivers of one block in the order of the factors, for a year from 1. */
    public List<Drivers> of(int block, int year) {
        String suffix = year == 1 ? "" : "-" + year;
        float[] multipliers = CommonTail.multipliers(seed, streams.get(0) + suffix, block);
        List<Drivers> own = streams.stream()
                .map(stream -> Drivers.of(seed, stream + suffix, block, multipliers))
                .toList();
        return IntStream.range(0, own.size())
                .mapToObj(i -> i == 0 ? own.get(0) : own.get(i).withLead(own, root[i]))
                .toList();
    }

    static double[][] root(double[][] matrix) {
        int others = matrix.length - 1;
        double[][] root = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            root[i][0] = matrix[i][0];
        }
        if (others == 0) {
            return root;
        }
        double[][] left = new double[others][others];
        for (int i = 0; i < others; i++) {
            for (int j = 0; j < others; j++) {
                left[i][j] = matrix[i + 1][j + 1] - matrix[i + 1][0] * matrix[j + 1][0];
            }
        }
        double[][] rest = CorrelationMatrix.onEigenvalues(left, value -> Math.sqrt(Math.max(value, 0)));
        for (int i = 0; i < others; i++) {
            System.arraycopy(rest[i], 0, root[i + 1], 1, others);
        }
        return root;
    }
}
