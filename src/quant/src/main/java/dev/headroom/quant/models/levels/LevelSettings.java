package dev.headroom.quant.models.levels;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorId;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code levels}.
 *
 * @param priorMonths how many months of history weigh as much as a kind's prior
 */
public record LevelSettings(
        Prior equity,
        Prior property,
        Prior fx,
        Prior cpi,
        Prior sovereign,
        int priorMonths,
        List<Given> overrides,
        List<Break> breaks) {
    public static final LevelSettings DEFAULTS = new LevelSettings(
            new Prior(0.18, 0.05),
            new Prior(0.08, 0.025),
            new Prior(0.10, 0),
            new Prior(0.02, 0.025),
            new Prior(0.40, 0),
            120,
            List.of(),
            List.of());

    private static final double HIGHEST_VOLATILITY = 1.5;
    private static final Set<String> NOT_LEVELS = Set.of(FactorId.RATES, FactorId.REAL, FactorId.CREDIT);

    /** The standard deviation and the centre of a year's change in the log level, before any history is seen. */
    public record Prior(double volatility, double drift) {}

    /** What the user puts in place of one factor's estimates. */
    public record Given(
            FactorId factor,
            @Nullable Double volatility,
            @Nullable Double drift) {}

    /** A rebasing: the change into this date, or into the first observation after it, is no move of the market. */
    public record Break(FactorId factor, LocalDate date) {}

    public LevelSettings {
        overrides = List.copyOf(overrides);
        breaks = List.copyOf(breaks);
        new TreeMap<>(Map.of("equity", equity, "property", property, "fx", fx, "cpi", cpi, "sovereign", sovereign))
                .forEach((kind, prior) -> check("levels." + kind + ".", prior.volatility(), prior.drift()));
        BadInputException.require(priorMonths >= 0, "levels.priorMonths is %d; it must be 0 or more", priorMonths);
        Set<FactorId> seen = new HashSet<>();
        for (Given given : overrides) {
            requireLevel("levels.overrides", given.factor());
            BadInputException.require(
                    given.volatility() != null || given.drift() != null,
                    "levels.overrides gives %s neither a volatility nor a drift; add one",
                    given.factor());
            BadInputException.require(
                    seen.add(given.factor()), "levels.overrides names %s twice; keep one", given.factor());
            check("levels.overrides: " + given.factor() + "'s ", given.volatility(), given.drift());
        }
        breaks.forEach(rebasing -> requireLevel("levels.breaks", rebasing.factor()));
    }

    /** The override of a factor. That of an exchange rate also holds for its inverse, with the opposite drift. */
    Given given(FactorId factor) {
        Given found = new Given(factor, null, null);
        for (Given given : overrides) {
            if (given.factor().equals(factor)) {
                return given;
            }
            if (isInverse(given.factor(), factor)) {
                found = new Given(factor, given.volatility(), given.drift() == null ? null : 0 - given.drift());
            }
        }
        return found;
    }

    /** The dates on which a factor, or the inverse of an exchange rate, was rebased. */
    public List<LocalDate> breaksOf(FactorId factor) {
        return breaks.stream()
                .filter(rebasing -> rebasing.factor().equals(factor) || isInverse(rebasing.factor(), factor))
                .map(Break::date)
                .toList();
    }

    private static boolean isInverse(FactorId one, FactorId other) {
        return one.kind().equals(FactorId.FX) && other.equals(FactorId.fx(one.name(), one.currency()));
    }

    private static void requireLevel(String key, FactorId factor) {
        BadInputException.require(
                !NOT_LEVELS.contains(factor.kind()),
                "%s names %s, which is not a level; name one such as EUR/equity/shares or EUR/fx/USD",
                key,
                factor);
    }

    private static void check(String prefix, @Nullable Double volatility, @Nullable Double drift) {
        BadInputException.require(
                volatility == null || (volatility >= 0 && volatility <= HIGHEST_VOLATILITY),
                "%svolatility is %s; it must be a decimal from 0 to %s, such as 0.18 for 18%%",
                prefix,
                String.valueOf(volatility),
                HIGHEST_VOLATILITY);
        BadInputException.require(
                drift == null || Math.abs(drift) < 1,
                "%sdrift is %s; it must be a decimal between -1 and 1, such as 0.05 for 5%%",
                prefix,
                String.valueOf(drift));
    }
}
