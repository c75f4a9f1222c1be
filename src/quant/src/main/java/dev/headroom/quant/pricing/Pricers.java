package dev.headroom.quant.pricing;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The pricer of each type of position. */
public final class Pricers {
    private record Entry(PositionType type, Pricer pricer) {}

    private Pricers() {}

    /** Makes a type of position known to files and topics, and gives it its pricer. */
    public static void register(Catalogue.Builder catalogue, PositionType type, Pricer pricer) {
        catalogue.add(PositionType.class, type);
        catalogue.add(Entry.class, new Entry(type, pricer));
    }

    public static Pricer of(PositionType type) {
        for (Entry entry : Catalogue.all(Entry.class)) {
            if (entry.type().equals(type)) {
                return entry.pricer();
            }
        }
        throw new IllegalArgumentException("No pricer is registered for " + type);
    }

    /** A portfolio's scope: the factors that its pricers need, and those that bring their values to its currency. */
    public static SortedSet<FactorId> scope(Portfolio portfolio) {
        String currency = portfolio.currency();
        SortedSet<FactorId> scope = new TreeSet<>(Set.of(FactorId.rates(currency)));
        for (Position position : portfolio.positions()) {
            scope.addAll(of(position.type()).factors(position, currency));
            if (!position.currency().equals(currency)) {
                scope.add(FactorId.fx(currency, position.currency()));
            }
        }
        return scope;
    }
}
