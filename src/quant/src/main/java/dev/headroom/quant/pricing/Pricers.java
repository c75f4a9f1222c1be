package dev.headroom.quant.pricing;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
    public static Scope scope(Portfolio portfolio) {
        String currency = portfolio.currency();
        Set<FactorId> factors = new HashSet<>();
        Set<String> held = new HashSet<>();
        Set<LocalDate> valueDates = new HashSet<>();
        for (Position position : portfolio.positions()) {
            factors.addAll(of(position.type()).factors(position, currency));
            held.add(position.currency());
            position.funds().stream()
                    .filter(fund -> fund.marketValue() != null)
                    .forEach(fund -> held.add(fund.currency()));
            if (position.valueDate() != null) {
                valueDates.add(position.valueDate());
            }
        }
        if (factors.stream().anyMatch(factor -> factor.kind().equals(LevelKind.EQUITY.toString()))) {
            factors.add(new FactorId(currency, FactorId.SYMMETRIC_ADJUSTMENT, ""));
        }
        held.remove(currency);
        held.forEach(foreign -> factors.add(FactorId.fx(currency, foreign)));
        return new Scope(currency, List.copyOf(factors), List.copyOf(valueDates));
    }
}
