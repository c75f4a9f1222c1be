package dev.headroom.quant.pricing.loans;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.ArrayList;
import java.util.List;

/**
 * The defaultable LIBOR market model under the spot measure (Parhofer, 2024, chapter 4), for any number of names.
 *
 * <p>A name's forward rate is L + S. With T the length of a period, its loadings (16) are those of L times (1 + T (L +
 * S)) / (1 + T L) on the risk-free factors, and S f on factors of its own. Write
 *
 * <pre>
 * 1 + T (L + S) = (1 + T L) (1 + H),  so that  H = T S / (1 + T L).
 * </pre>
 *
 * <p>By Itô's lemma the risk-free factors then cancel from the spread dynamics of lemma 4.10, which leaves
 *
 * <pre>
 * dH_i = H_i f_i · (sum over unfixed j up to i of f_j H_j / (1 + H_j) dt + dV).
 * </pre>
 *
 * <p>So each name is one more {@link ForwardStrip}, independent of the others, and a name survives a period with the
 * pathwise probability (17), 1 / (1 + H).
 */
public final class DefaultableLmm {
    private final double[] times;
    private final List<ForwardStrip> strips = new ArrayList<>();
    private final Stepping stepping;
    private final double longestStep;

    /**
     * A model on one grid of periods.
     *
     * @param times the ends of the periods, from 0
     * @param longestStep in years; each period is split evenly into steps no longer than this
     */
    public DefaultableLmm(
            double[] times, ForwardStrip rates, List<ForwardStrip> names, Stepping stepping, double longestStep) {
        this.times = times.clone();
        strips.add(rates);
        strips.addAll(names);
        this.stepping = stepping;
        this.longestStep = longestStep;
    }

    /** A block of {@link Drivers#PATHS} paths at time 0. Adding a name changes no path of the rates or other names. */
    public Paths start(long seed, int block) {
        return new Paths(seed, block);
    }

    /** A block of paths at one time of the grid. For use by one thread. */
    public final class Paths {
        private final List<StripPaths> paths = new ArrayList<>();
        private int index;

        private Paths(long seed, int block) {
            for (ForwardStrip strip : strips) {
                paths.add(new StripPaths(strip, stepping, RandomStreams.of(seed, "loans " + paths.size(), block)));
            }
        }

        /** Goes on to a later time of the grid. */
        public void advanceTo(int timeIndex) {
            for (; index < timeIndex; index++) {
                double length = times[index + 1] - times[index];
                // A calendar quarter of 92 days is one step of 0.25, not two.
                int steps = Math.max(1, (int) Math.ceil(length / longestStep - 0.05));
                for (StripPaths strip : paths) {
                    strip.pass(index, steps, length / steps);
                }
            }
        }

        /** By path, one over the bank account. The array is a view. */
        public float[] deflators() {
            return rates().deflators();
        }

        /** By path, a name's probability of survival until now (definition 4.20). The array is a view. */
        public float[] survival(int name) {
            return name(name).deflators();
        }

        /** A name's forward rate for a period, less the risk-free one. */
        double spread(int name, int period, int path) {
            return name(name).accrual(period, path)
                    * (1 + rates().accrual(period, path))
                    / (times[period + 1] - times[period]);
        }

        StripPaths rates() {
            return paths.get(0);
        }

        StripPaths name(int name) {
            return paths.get(name + 1);
        }
    }
}
