package dev.headroom.quant.capital;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.instruments.CashFlows;
import dev.headroom.quant.instruments.Instrument;
import dev.headroom.quant.instruments.ModelledInstrument;
import dev.headroom.quant.instruments.PricingMarket;
import dev.headroom.quant.instruments.Warnings;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A position with its instrument.
 *
 * @param issuer the key that an issuer's positions share: its name in lower case, or the position's id if it has none
 */
record PricedPosition(Position position, String issuer, Instrument instrument) {
    private static final Comparator<Position> ORDER = Comparator.comparing(Position::id)
            .thenComparingDouble(Position::notional)
            .thenComparing(Position::toString);

    /** Prices the positions that have not matured, in an order that does not depend on the order of the rows. */
    static List<PricedPosition> all(Portfolio portfolio, PricingMarket market, Warnings warnings) {
        String currency = market.parameters().currency();
        BadInputException.require(
                portfolio.positions().isEmpty() || portfolio.currency().equals(currency),
                "portfolio %s is in %s, but the market is in %s; give a market in the portfolio's currency",
                portfolio.id(),
                portfolio.currency(),
                currency);
        Map<PositionType, List<Position>> byType = new EnumMap<>(PositionType.class);
        for (Position position : portfolio.positions().stream().sorted(ORDER).toList()) {
            if (hasMatured(position, market)) {
                warnings.add("Matured, so left out", position);
            } else {
                byType.computeIfAbsent(position.type(), type -> new ArrayList<>())
                        .add(position);
            }
        }
        List<PricedPosition> priced = new ArrayList<>();
        for (List<Position> positions : byType.values()) {
            List<Instrument> instruments = Pricers.of(positions.get(0)).price(positions, market, warnings);
            for (int i = 0; i < positions.size(); i++) {
                priced.add(of(positions.get(i), instruments.get(i)));
            }
        }
        return priced;
    }

    static String issuerKey(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The payments that are valued as a bond's. */
    CashFlows flows() {
        return instrument instanceof ModelledInstrument modelled ? modelled.fixedPart() : (CashFlows) instrument;
    }

    Rating rating() {
        return instrument.rating();
    }

    String issuerName() {
        return issuerName(position);
    }

    private static String issuerName(Position position) {
        return position.issuer().isBlank() ? position.id() : position.issuer().strip();
    }

    private static PricedPosition of(Position position, Instrument instrument) {
        BadInputException.require(
                Double.isFinite(instrument.value()), "position %s has no finite value on this market", position.id());
        return new PricedPosition(position, issuerKey(issuerName(position)), instrument);
    }

    private static boolean hasMatured(Position position, PricingMarket market) {
        Maturity maturity = position.maturity();
        return position.type() != PositionType.CASH
                && maturity != null
                && !maturity.seenFrom(market.asOf()).isAfter(market.asOf());
    }
}
