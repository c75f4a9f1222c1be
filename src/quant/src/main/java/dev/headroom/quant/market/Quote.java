package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

/** One rate in percent, as a row of a market file has it. */
public record Quote(CurveName curve, Tenor tenor, QuoteKind quote, double ratePct) {
    private static final double LOWEST_PCT = -20;
    private static final double HIGHEST_PCT = 100;

    public Quote {
        require(
                ratePct > LOWEST_PCT && ratePct < HIGHEST_PCT,
                "the %s %s rate of %s%% is not between %.0f%% and %.0f%%; give it in percent, such as 4.25",
                curve,
                tenor,
                ratePct,
                LOWEST_PCT,
                HIGHEST_PCT);
        require(
                curve.isSpread() || quote != QuoteKind.SPREAD,
                "the %s curve cannot be quoted as a spread; name a rating, or a zero or par quote",
                curve);
    }

    /** The rate as a decimal. */
    public double rate() {
        return ratePct / 100;
    }
}
