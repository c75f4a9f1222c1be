package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;

/** One block of paths of the intensity, its clock and the widening, in monthly steps. For one thread. */
final class ClockPaths {
    private static final double MONTH = 1.0 / Drivers.STEPS;

    private final CirProcess process;
    private final Widening widening;
    private final IntensityStep step;
    private final double[] intensities = new double[Drivers.PATHS];
    private final double[] clocks = new double[Drivers.PATHS];
    private final float[] logWidenings = new float[Drivers.PATHS];

    ClockPaths(CirProcess process, Widening widening, double intensity) {
        this.process = process;
        this.widening = widening;
        step = new IntensityStep(process, MONTH);
        Arrays.fill(intensities, intensity);
    }

    /** Takes the drivers' months from the first, inclusive, to the last, exclusive. */
    void advance(Drivers drivers, int first, int last) {
        for (int month = first; month < last; month++) {
            step.advance(intensities, clocks, drivers.lead(month));
            widening.advance(logWidenings, drivers.lead(month), process, MONTH);
        }
    }

    double intensity(int path) {
        return intensities[path];
    }

    double clock(int path) {
        return clocks[path];
    }

    /** The factor e^w - 1. */
    double widening(int path) {
        return Math.exp(logWidenings[path]) - 1;
    }
}
