package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

import java.util.Comparator;

/** One value of an index or an exchange rate, as a row of a levels file has it. */
public record Level(String series, LevelKind kind, double level) {
    static final Comparator<Level> BY_SERIES = Comparator.comparing(Level::kind).thenComparing(Level::series);

    public Level {
        require(!series.isBlank(), "a level needs the name of its series");
        require(
                level > 0 && level < 1e18,
                "the level of %s is %s; an index or an exchange rate must be above 0",
                series,
                level);
        require(
                kind != LevelKind.FX || MarketSnapshot.isCurrency(series),
                "the series of an exchange rate is '%s'; it must be the foreign currency's code, such as USD",
                series);
    }
}
