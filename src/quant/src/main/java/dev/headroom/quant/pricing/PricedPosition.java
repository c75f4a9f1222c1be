package dev.headroom.quant.pricing;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A position with its instrument.
 *
 * @param issuer the key that an issuer's positions share: its name in lower case, or the position's id if it has none
 * @param market of its basis
 */
public record PricedPosition(Position position, String issuer, Instrument instrument, PricingMarket market) {
    private static final double BASIS_POINT = 1e-4;
    private static final Comparator<Position> ORDER = Comparator.comparing(Position::id)
            .thenComparingDouble(Position::notional)
            .thenComparing(Position::toString);

    /** Prices the positions that have not matured, in an order that does not depend on the order of the rows. */
    public static List<PricedPosition> all(Portfolio portfolio, PricingMarket market, Warnings warnings) {
        String currency = market.reportingCurrency();
        BadInputException.require(
                portfolio.positions().isEmpty() || portfolio.currency().equals(currency),
                "portfolio %s is in %s, but the market is in %s; give a market in the portfolio's currency",
                portfolio.id(),
                portfolio.currency(),
                currency);
        Map<Boolean, List<Position>> inFunds =
                portfolio.positions().stream().collect(Collectors.partitioningBy(LookThrough::isScaled));
        List<Position> held = new ArrayList<>(inFunds.getOrDefault(false, List.of()));
        held.addAll(LookThrough.scaled(price(inFunds.getOrDefault(true, List.of()), market, new Warnings()), market));
        inFunds.getOrDefault(true, List.of()).stream()
                .filter(position -> hasMatured(position, market))
                .forEach(held::add);
        return price(held, market, warnings);
    }

    private static List<PricedPosition> price(List<Position> all, PricingMarket market, Warnings warnings) {
        Map<PositionType, List<Position>> byType =
                new TreeMap<>(Comparator.comparingInt(List.of(PositionType.values())::indexOf));
        for (Position position : all.stream().sorted(ORDER).toList()) {
            if (hasMatured(position, market)) {
                warnings.add("Matured, so left out", position);
            } else {
                byType.computeIfAbsent(position.type(), type -> new ArrayList<>())
                        .add(position);
            }
        }
        List<PricedPosition> priced = new ArrayList<>();
        for (List<Position> positions : byType.values()) {
            Pricer pricer = Pricers.of(positions.get(0).type());
            Map<PricingBasis, List<Position>> byBasis = new LinkedHashMap<>();
            positions.forEach(
                    position -> byBasis.computeIfAbsent(pricer.basis(position, market), key -> new ArrayList<>())
                            .add(position));
            byBasis.forEach((basis, held) -> {
                PricingMarket own = marketOf(held.get(0), basis, market);
                List<Instrument> instruments = pricer.price(held, own, warnings);
                for (int i = 0; i < held.size(); i++) {
                    priced.add(of(held.get(i), instruments.get(i), own));
                }
            });
        }
        return priced;
    }

    public static String issuerKey(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The payments that are valued as a bond's. */
    public CashFlows flows() {
        if (instrument instanceof ModelledInstrument modelled) {
            return modelled.fixedPart();
        }
        return instrument instanceof CashFlows flows ? flows : CashFlows.NONE;
    }

    /** Today's value in the reporting currency. */
    public double value() {
        return instrument.value() * market.exchangeRate(position.currency());
    }

    /** The accrued interest within {@link #value}. */
    public double accrued() {
        return Pricers.of(position.type()).accrued(position, market) * market.exchangeRate(position.currency());
    }

    /** Half the value with every zero rate a basis point lower, less that with them a basis point higher. */
    public double dv01() {
        return (valueUnder(MarketShock.parallel(-BASIS_POINT)) - valueUnder(MarketShock.parallel(BASIS_POINT))) / 2;
    }

    /** Today's value in the reporting currency after a shock. A real curve moves by as much as its nominal one. */
    public double valueUnder(MarketShock shock) {
        String currency = position.currency();
        double rate = market.exchangeRate(currency);
        if (!currency.equals(market.reportingCurrency())) {
            rate *= shock.level(FactorId.fx(market.reportingCurrency(), currency));
        }
        if (instrument instanceof FactorInstrument direct) {
            return rate * direct.valueUnder(shock);
        }
        String discounted = market.basis().curve().currency();
        DatedCurve nominal = market.in(discounted).parameters().riskFree();
        ZeroCurve shocked = shock.curve(discounted, nominal);
        if (shocked.equals(nominal.curve())) {
            return rate * instrument.value();
        }
        boolean isNominal =
                market.basis().index() == null && market.basis().curve().equals(FactorId.rates(discounted));
        return rate * instrument.valueOn(isNominal ? shocked : market.riskFree().movedAs(nominal.curve(), shocked));
    }

    private static PricingMarket marketOf(Position position, PricingBasis basis, PricingMarket market) {
        try {
            market.exchangeRate(basis.currency());
            return market.on(basis);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "position " + position.id() + " is in " + basis.currency() + ", but " + e.getMessage(), e);
        }
    }

    public Rating rating() {
        return instrument.rating();
    }

    public String issuerName() {
        return issuerName(position);
    }

    private static String issuerName(Position position) {
        return position.issuer().isBlank() ? position.id() : position.issuer().strip();
    }

    private static PricedPosition of(Position position, Instrument instrument, PricingMarket market) {
        BadInputException.require(
                Double.isFinite(instrument.value()), "position %s has no finite value on this market", position.id());
        return new PricedPosition(position, issuerKey(issuerName(position)), instrument, market);
    }

    private static boolean hasMatured(Position position, PricingMarket market) {
        Maturity maturity = position.maturity();
        return position.type().matures()
                && maturity != null
                && !maturity.seenFrom(market.asOf()).isAfter(market.asOf());
    }
}
