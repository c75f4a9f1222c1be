package dev.headroom.quant.capital.explain;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.pricing.MarketShock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Relative changes in today's indices and exchange rates, as decimals.
 *
 * @param byName a factor, {@code equity} or {@code property} for all of that kind, a foreign currency, or {@code fx} for
 *     all of them. The most specific name holds
 */
public record LevelMoves(Map<String, Double> byName) implements MarketShock {
    public static final LevelMoves NONE = new LevelMoves(Map.of());

    private static final List<String> KINDS = Stream.of(LevelKind.EQUITY, LevelKind.PROPERTY, LevelKind.FX)
            .map(LevelKind::toString)
            .toList();

    public LevelMoves {
        byName.forEach((name, move) ->
                require(move > -1 && move <= 10, "the move of %s must be above -100%% and at most 1000%%", name));
        byName = Collections.unmodifiableMap(new TreeMap<>(byName));
    }

    @Override
    public double level(FactorId factor) {
        for (String name : names(factor)) {
            for (Map.Entry<String, Double> move : byName.entrySet()) {
                if (move.getKey().equalsIgnoreCase(name)) {
                    return 1 + move.getValue();
                }
            }
        }
        return 1;
    }

    /** Refuses a name that moves nothing in a run, unless it is a whole kind. */
    void requireUsed(ModelParameters run) {
        List<String> known = Stream.concat(
                        KINDS.stream(), run.fits().stream().flatMap(fit -> names(fit.factor()).stream()))
                .distinct()
                .toList();
        for (String name : byName.keySet()) {
            require(
                    known.stream().anyMatch(name::equalsIgnoreCase),
                    "the portfolio uses nothing named '%s'; move one of %s",
                    name,
                    known);
        }
    }

    FactorFit applyTo(FactorFit factor) {
        double ratio = level(factor.factor());
        ModelFit fit = factor.fit();
        if (ratio == 1 || !fit.state().numbers().containsKey(FactorFit.LEVEL)) {
            return factor;
        }
        return factor.withFit(new ModelFit(
                fit.model(),
                fit.parameters(),
                fit.state().with(FactorFit.LEVEL, ratio * factor.level()),
                fit.fit(),
                fit.warnings()));
    }

    /** The most specific first. */
    private static List<String> names(FactorId factor) {
        if (!KINDS.contains(factor.kind())) {
            return List.of();
        }
        return factor.kind().equals(FactorId.FX)
                ? List.of(factor.toString(), factor.name(), factor.kind())
                : List.of(factor.toString(), factor.kind());
    }
}
