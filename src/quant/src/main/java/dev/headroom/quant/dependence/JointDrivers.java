package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.ScrambledSobol;
import java.util.ArrayList;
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

    /** Drivers in the order of the factors, and the weight of each scenario that counts. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on to a block.
    public record Weighted(List<Drivers> drivers, float[] weights) {}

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
        return correlated(own);
    }

    /**
     * The first year's drivers of one block, spread evenly over the multiplier and each factor's yearly shock, and with
     * more wild years than there should be. Blocks are independent of each other.
     *
     * @param paths how many of the block's scenarios count
     */
    public Weighted stratified(int block, int paths) {
        OversampledTail tail = OversampledTail.of(
                ScrambledSobol.coordinate(0, RandomStreams.of(seed, "strata of the tail", block)), paths);
        List<Drivers> own = new ArrayList<>();
        for (String stream : streams) {
            Drivers drivers = Drivers.of(seed, stream, block, tail.multipliers());
            int dimension = own.size() + 1;
            own.add(
                    dimension < ScrambledSobol.DIMENSIONS
                            ? drivers.withYearlyLead(Normals.quantiles(ScrambledSobol.coordinate(
                                    dimension, RandomStreams.of(seed, "strata of " + stream, block))))
                            : drivers);
        }
        return new Weighted(correlated(own), tail.weights());
    }

    private List<Drivers> correlated(List<Drivers> own) {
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
