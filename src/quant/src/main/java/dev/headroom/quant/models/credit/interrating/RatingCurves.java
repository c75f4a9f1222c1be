package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.Spectrum;
import java.util.Arrays;
import java.util.List;

/**
 * The spread of every rating, quoted or not, from the gaps between the quoted ones.
 *
 * <pre>spread(r, T) = margin(r, T) + Σᵢ share(r, i) × mean of forward gap i up to T</pre>
 *
 * <p>A quoted rating has all of each gap down to its own, and no margin. The rest is read from the migration matrix,
 * run at the pace that gives the worst quoted rating its five-year spread. A rating between quoted ones takes its
 * share of that gap. A worse rating takes the worst quoted spread times its relative sensitivity to the pace, plus the
 * margin that brings it to the matrix's spread. Shares and margins never fall with the rating, so prices keep their
 * order in every scenario.
 */
final class RatingCurves {
    private static final double REFERENCE_TENOR = 5;
    private static final double FASTEST_PACE = 200;
    private static final int BISECTIONS = 50;
    private static final double BUMP = 1.001;

    /** Spreads at shorter tenors, in years, are read here. */
    private static final double SHORTEST = 1e-4;

    private static final double LOWEST_PRICE = 1e-12;

    private final Spectrum spectrum;
    private final double recovery;
    private final double[] ends;
    private final double[] gaps;
    private final int worst;
    private final double pace;
    private final double[][] shares;

    /** The gaps are today's, each quoted rating's periods in turn. */
    RatingCurves(List<Rating> quoted, double[] ends, double[] gaps, Spectrum spectrum, double recovery) {
        this.spectrum = spectrum;
        this.recovery = recovery;
        this.ends = ends;
        this.gaps = gaps;
        worst = quoted.get(quoted.size() - 1).index();
        shares = new double[Rating.SCALE.size()][quoted.size()];
        for (int gap = 0; gap < quoted.size(); gap++) {
            for (int rating = quoted.get(gap).index(); rating < shares.length; rating++) {
                shares[rating][gap] = 1;
            }
        }
        pace = impliedPace(fromGaps(worst, REFERENCE_TENOR));
        for (int gap = 0; gap < quoted.size(); gap++) {
            shareGap(
                    gap,
                    gap == 0 ? -1 : quoted.get(gap - 1).index(),
                    quoted.get(gap).index());
        }
        double multiple = 1;
        for (int rating = worst + 1; rating < shares.length; rating++) {
            multiple = sensitivity(worst) > 0 ? Math.max(multiple, sensitivity(rating) / sensitivity(worst)) : 1;
            Arrays.fill(shares[rating], multiple);
        }
    }

    /** How many times faster than history ratings must move to explain the worst quoted spread. */
    double pace() {
        return pace;
    }

    double spread(int rating, double tenor) {
        double years = Math.max(tenor, SHORTEST);
        double margin = 0;
        for (int worse = worst + 1; worse <= rating; worse++) {
            double step = matrixSpread(worse, years, pace) - matrixSpread(worse - 1, years, pace);
            margin += Math.max(0, step - (fromGaps(worse, years) - fromGaps(worse - 1, years)));
        }
        return margin + fromGaps(rating, years);
    }

    /** Today's value of a gap, times the share of it that a rating has. */
    double exposure(int rating, int gap) {
        return shares[rating][gap / ends.length] * gaps[gap];
    }

    /** The years for which a period's forward spread counts in a bond; past the last, the zero spread is constant. */
    double years(int period, double tenor) {
        double start = period == 0 ? 0 : ends[period - 1];
        return Math.max(0, Math.min(tenor, ends[period]) - start) * Math.max(1, tenor / ends[ends.length - 1]);
    }

    int periods() {
        return ends.length;
    }

    private double fromGaps(int rating, double tenor) {
        double sum = 0;
        for (int gap = 0; gap < gaps.length; gap++) {
            sum += exposure(rating, gap) * years(gap % ends.length, tenor);
        }
        return sum / tenor;
    }

    private void shareGap(int gap, int better, int worse) {
        double from = better < 0 ? 0 : matrixSpread(better, REFERENCE_TENOR, pace);
        double width = matrixSpread(worse, REFERENCE_TENOR, pace) - from;
        double share = 0;
        for (int rating = better + 1; rating < worse; rating++) {
            double reached = width > 0 ? (matrixSpread(rating, REFERENCE_TENOR, pace) - from) / width : 1;
            share = Math.max(share, Math.min(1, reached));
            shares[rating][gap] = share;
        }
    }

    private double impliedPace(double spread) {
        double low = 0;
        double high = FASTEST_PACE;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (matrixSpread(worst, REFERENCE_TENOR, middle) < spread) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double sensitivity(int rating) {
        return matrixSpread(rating, REFERENCE_TENOR, pace * BUMP) - matrixSpread(rating, REFERENCE_TENOR, pace);
    }

    private double matrixSpread(int rating, double tenor, double speed) {
        double defaulted = spectrum.transitions(rating, speed * tenor)[MigrationMatrix.DEFAULT];
        return -Math.log(Math.max(LOWEST_PRICE, 1 - (1 - recovery) * defaulted)) / tenor;
    }
}
