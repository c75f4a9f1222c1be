package dev.headroom.quant.market.hold;

/**
 * How far a quote may move from its last good value. The limits lie beyond anything in fifty years of British and
 * American month-ends, and well short of a slipped decimal point.
 */
public enum Tolerance {
    /** A risk-free or real rate: 2.5 points and a quarter of its level. The gilt curve moved 4.65 from 15% in 1974. */
    RATE,
    /** A state's spread or yield: 5 points and half its level. Greece's fell from 27.4 to 17.2 in March 2012. */
    SOVEREIGN,
    /** An index or an exchange rate: a factor of five. Its model flags far smaller steps, and keeps them. */
    LEVEL,
    /** An implied volatility: a factor of five. */
    VOLATILITY,
    /** A rating's quote: the credit model judges it against the other ratings, and leaves it out by itself. */
    ANY;

    private static final double MONTH_DAYS = 31;

    /** A rate's limit grows with the square root of a gap beyond a month, up to this multiple. */
    private static final double MOST_GROWTH = 3;

    private static final double LOG_FACTOR = StrictMath.log(5);

    /** A move over some days, as a share of the largest that is plausible. */
    double surprise(double from, double to, long days) {
        double level = Math.min(Math.abs(from), Math.abs(to));
        double move = Math.abs(to - from) / Math.min(MOST_GROWTH, Math.sqrt(Math.max(1, days / MONTH_DAYS)));
        return switch (this) {
            case RATE -> move / (2.5 + level / 4);
            case SOVEREIGN -> move / (5 + level / 2);
            case LEVEL, VOLATILITY -> Math.abs(StrictMath.log(to / from)) / LOG_FACTOR;
            case ANY -> 0;
        };
    }
}
