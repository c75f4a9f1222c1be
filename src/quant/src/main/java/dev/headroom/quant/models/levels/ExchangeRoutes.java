package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the price of one currency in another among the quoted exchange rates.
 *
 * <p>The routes, best first, are the rate itself, its inverse, and the product through one other currency: EUR, then USD,
 * then by alphabet. A product has only the dates that both its legs have. The other routes serve to check the best.
 */
final class ExchangeRoutes {
    private static final double LARGEST_DISAGREEMENT = 1.05;
    private static final List<String> PREFERRED = List.of("EUR", "USD");

    private final SortedMap<FactorId, FactorFit> calibrated;
    private final LevelSettings settings;

    /** A rate's history, and what the route adds to the warnings that a quoted rate has itself. */
    record Found(LevelSeries rates, List<String> warnings) {}

    private record Route(String name, LevelSeries rates, List<FactorFit> legs) {}

    ExchangeRoutes(SortedMap<FactorId, FactorFit> calibrated, LevelSettings settings) {
        this.calibrated = calibrated;
        this.settings = settings;
    }

    Optional<Found> best(FactorId wanted) {
        List<Route> routes = routes(wanted.currency(), wanted.name());
        if (routes.isEmpty()) {
            return Optional.empty();
        }
        Route best = routes.get(0);
        List<String> warnings = new ArrayList<>();
        best.legs().stream()
                .filter(leg -> !leg.factor().equals(wanted))
                .forEach(leg -> warnings.addAll(leg.fit().warnings()));
        routes.stream()
                .skip(1)
                .flatMap(other -> disagreement(wanted, best, other).stream())
                .findFirst()
                .ifPresent(warnings::add);
        return Optional.of(new Found(
                best.legs().size() > 1 ? best.rates().chained(settings.breaksOf(wanted)) : best.rates(), warnings));
    }

    private List<Route> routes(String currency, String foreign) {
        List<Route> routes = new ArrayList<>(quoted(currency, foreign));
        SortedSet<String> others = new TreeSet<>();
        calibrated.keySet().stream()
                .filter(factor -> factor.kind().equals(FactorId.FX))
                .forEach(factor -> others.addAll(List.of(factor.currency(), factor.name())));
        for (String through :
                Stream.concat(PREFERRED.stream(), others.stream()).distinct().toList()) {
            if (isQuoted(currency, through) && isQuoted(through, foreign)) {
                Route first = quoted(currency, through).get(0);
                Route second = quoted(through, foreign).get(0);
                LevelSeries product = first.rates().times(second.rates());
                if (product.size() > 0) {
                    routes.add(new Route(
                            first.name() + " times " + second.name(),
                            product,
                            List.of(first.legs().get(0), second.legs().get(0))));
                }
            }
        }
        return routes;
    }

    private boolean isQuoted(String one, String other) {
        return calibrated.containsKey(FactorId.fx(one, other)) || calibrated.containsKey(FactorId.fx(other, one));
    }

    /** The rate itself and then its inverse, as far as they are quoted. */
    private List<Route> quoted(String currency, String foreign) {
        List<Route> routes = new ArrayList<>();
        FactorFit direct = calibrated.get(FactorId.fx(currency, foreign));
        if (direct != null) {
            routes.add(new Route(direct.factor().toString(), LevelSeries.of(direct.history()), List.of(direct)));
        }
        FactorFit inverse = calibrated.get(FactorId.fx(foreign, currency));
        if (inverse != null) {
            routes.add(new Route(
                    "the inverse of " + inverse.factor(),
                    LevelSeries.of(inverse.history()).inverse(),
                    List.of(inverse)));
        }
        return routes;
    }

    /** Names the latest date on which two routes disagree. Rates before a leg's rebasing are not as they were quoted. */
    private Optional<String> disagreement(FactorId wanted, Route best, Route other) {
        LocalDate from = Stream.concat(best.legs().stream(), other.legs().stream())
                .flatMap(leg -> settings.breaksOf(leg.factor()).stream()
                        .filter(date -> !date.isAfter(Objects.requireNonNull(leg.date()))))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        LevelSeries ratios = other.rates().times(best.rates().inverse());
        for (int i = ratios.size() - 1; i >= 0 && !ratios.date(i).isBefore(from); i--) {
            if (Math.max(ratios.level(i), 1 / ratios.level(i)) > LARGEST_DISAGREEMENT) {
                double used = Objects.requireNonNull(
                        best.rates().observations().byDate().get(ratios.date(i)));
                return Optional.of(
                        "Two routes to the price of " + wanted.name() + " in " + wanted.currency() + " disagree on "
                                + ratios.date(i) + ": " + best.name() + ", which is used, gives "
                                + LevelSeries.shown(used) + ", and "
                                + other.name() + " gives " + LevelSeries.shown(used * ratios.level(i))
                                + ". A series may be inverted");
            }
        }
        return Optional.empty();
    }
}
