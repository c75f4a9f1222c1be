package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;

/** The case study of Ahlin (2017): the four-year AAA spread on Moody's matrix for 1990 to 2016. */
final class AhlinsCase {
    /** Today's spread and the statistics of his index, from table 2. */
    private static final SpreadMoments TARGETS = new SpreadMoments(0.0060, 0.0059, 0.0035, 1.0933);

    private static final SpreadSeries SERIES = new SpreadSeries(Rating.AAA, 4);
    private static final int BLOCKS = 200;
    private static final double RECOVERY = 0.6423;

    /** His table 4. */
    private static final CirProcess PROCESS = new CirProcess(0.0592, 2.5112, 1.0816);

    private static final double INTENSITY = 7.9823;
    private static final ClockParameters PARAMETERS =
            new ClockParameters(PROCESS, PROCESS, 1, RECOVERY, new double[Rating.SCALE.size()]);

    /** Half the last digit that he prints of a spread. */
    private static final double ROUNDING = 0.00005;

    /** His figures come from 10,000 scenarios: two standard errors of their mean and of their skewness. */
    private static final double MEAN_ERROR = 0.00007;

    private static final double SKEWNESS_ERROR = 0.08;

    /** From his appendix, which has no CC. */
    private static final double[][] MATRIX = {
        {0.9420, 0.0542, 0.0020, 0.0004, 0.0004, 0.0004, 0.0004, 0, 0.0001},
        {0.0103, 0.9010, 0.0669, 0.0143, 0.0039, 0.0014, 0.0012, 0, 0.0010},
        {0.0096, 0.0280, 0.9198, 0.0345, 0.0039, 0.0014, 0.0012, 0, 0.0016},
        {0.0087, 0.0094, 0.0545, 0.8779, 0.0408, 0.0016, 0.0012, 0, 0.0059},
        {0.0010, 0.0092, 0.0109, 0.0582, 0.8406, 0.0601, 0.0012, 0, 0.0189},
        {0.0002, 0.0083, 0.0099, 0.0106, 0.0692, 0.8163, 0.0313, 0, 0.0542},
        {0, 0.0008, 0.0009, 0.0028, 0.0692, 0.0902, 0.7046, 0, 0.1314},
        new double[MigrationMatrix.STATES]
    };

    private AhlinsCase() {}

    /** His table 3 from his parameters, and then from a calibration to his targets. */
    static List<Check> checks(long seed) {
        SpreadMoments exact = atPrintedParameters();
        SpreadMoments euler = onEulerSteps(seed);
        SpreadMoments reached = calibrated();
        String sampled = "table 3, from his 10,000 scenarios";
        return List.of(
                check("today", exact.today(), 0.0060, ROUNDING, "table 3"),
                check("in a year: mean", exact.mean(), 0.0060, ROUNDING + MEAN_ERROR, sampled),
                check("in a year: deviation", exact.deviation(), 0.0035, ROUNDING, sampled),
                check("in a year: skewness", exact.skewness(), 1.0933, SKEWNESS_ERROR, sampled),
                check("in a year, by his Euler steps: skewness", euler.skewness(), 1.0933, SKEWNESS_ERROR, sampled),
                check("recalibrated: today", reached.today(), TARGETS.today(), ROUNDING, "table 2"),
                check("recalibrated: mean", reached.mean(), TARGETS.mean(), ROUNDING, "table 2"),
                check("recalibrated: deviation", reached.deviation(), TARGETS.deviation(), ROUNDING, "table 2"),
                check("recalibrated: skewness", reached.skewness(), TARGETS.skewness(), 0.01, "table 2"));
    }

    private static Check check(String name, double value, double printed, double tolerance, String source) {
        return Check.of("Ahlin", "AAA 4-year spread " + name, value, printed, tolerance, source);
    }

    /** The moments at his parameters by his own scheme (8): monthly Euler steps, reflected at zero. */
    static SpreadMoments onEulerSteps(long seed) {
        TenorPricer pricer = new TenorPricer(spectrum(), PARAMETERS, SERIES.tenor());
        double[] spreads = new double[BLOCKS * Drivers.PATHS];
        for (int block = 0; block < BLOCKS; block++) {
            Drivers drivers = Drivers.of(seed, "Ahlin", block);
            for (int path = 0; path < Drivers.PATHS; path++) {
                double intensity = INTENSITY;
                for (int month = 0; month < Drivers.STEPS; month++) {
                    intensity = Math.abs(intensity
                            + PROCESS.speed() * (PROCESS.mean() - intensity) / 12
                            + PROCESS.volatility() * Math.sqrt(intensity / 12) * drivers.lead(month)[path]);
                }
                spreads[block * Drivers.PATHS + path] =
                        pricer.at(intensity).spread(SERIES.rating().index());
            }
        }
        return SpreadMoments.observed(spreads);
    }

    /** The exact moments at the parameters of his table 4. */
    static SpreadMoments atPrintedParameters() {
        return SpreadMoments.inOneYear(spectrum(), PARAMETERS, INTENSITY, SERIES);
    }

    /** The moments that a calibration to his targets reaches, at his recovery. */
    static SpreadMoments calibrated() {
        MomentEstimator estimator = new MomentEstimator(spectrum(), SERIES, RECOVERY, TARGETS);
        estimator.estimate();
        return estimator.reached();
    }

    private static Spectrum spectrum() {
        return RatingGenerator.of(MigrationMatrix.of(Arrays.stream(MATRIX)
                        .flatMapToDouble(Arrays::stream)
                        .boxed()
                        .toList()))
                .spectrum();
    }
}
