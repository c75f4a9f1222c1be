package dev.headroom.quant.backtest;

import java.util.Arrays;

/** The band of some scenarios and an outcome's rank among them, from a fiftieth of the memory that they would take. */
final class TailSample {
    private final int scenarios;
    private final double outcome;
    private final Lowest lowest;
    private final Lowest negated;
    private int below;

    TailSample(int scenarios, double outcome) {
        this.scenarios = scenarios;
        this.outcome = outcome;
        int kept = (int) (scenarios * Band.TAIL + 1e-9) + 1;
        lowest = new Lowest(kept);
        negated = new Lowest(kept);
    }

    void add(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            below += values[i] < outcome ? 1 : 0;
            lowest.offer(values[i]);
            negated.offer(-values[i]);
        }
    }

    /** As for the SCR, each end is the most extreme value once the 0.5% beyond it are set aside. */
    Band band() {
        return new Band(lowest.last(), -negated.last());
    }

    double rank() {
        return (double) below / scenarios;
    }

    private static final class Lowest {
        private final float[] values;
        private final int kept;
        private int size;
        private float bound = Float.POSITIVE_INFINITY;

        Lowest(int kept) {
            this.kept = kept;
            values = new float[2 * kept];
        }

        void offer(float value) {
            if (value < bound) {
                values[size++] = value;
                if (size == values.length) {
                    bound = last();
                    size = kept;
                }
            }
        }

        float last() {
            Arrays.sort(values, 0, size);
            return values[kept - 1];
        }
    }
}
