package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;

/** One block of paths of the intensity and its clock, in monthly steps. For one thread. */
final class ClockPaths {
    private static final double MONTH = 1.0 / Drivers.STEPS;

    private final IntensityStep step;
    private final double[] intensities = new double[Drivers.PATHS];
    private final double[] clocks = new double[Drivers.PATHS];

    ClockPaths(CirProcess process, double intensity) {
        step = new IntensityStep(process, MONTH);
        Arrays.fill(intensities, intensity);
    }

    /** Takes the drivers' months from the first, inclusive, to the last, exclusive. */
    void advance(Drivers drivers, int first, int last) {
        for (int month = first; month < last; month++) {
            step.advance(intensities, clocks, drivers.lead(month));
        }
    }

    double intensity(int path) {
        return intensities[path];
    }

    double clock(int path) {
        return clocks[path];
    }
}
