package dev.headroom.quant.pricing.bonds;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.callable.CallPricer;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The pricers of the positions that a portfolio row describes in full. */
public final class PlainPricers {
    /** Fixed-rate and zero-coupon bonds, which may amortise and be callable. A coupon due on the valuation date has been paid. */
    public static final Pricer BOND = new Bonds();

    /** Notes that pay the risk-free rate of each period plus a margin.  */
    public static final Pricer FLOATER = new Bonds();

    public static final Pricer CASH = new CashPricer();

    /** A liability is discounted at the risk-free rate, whatever its rating. */
    public static final Pricer LIABILITY = eachAlone(PlainPricers::liability);

    private static final double DOUBTFUL_RESIDUAL_SPREAD = 0.1;

    @FunctionalInterface
    private interface OfOne {
        Instrument price(Position position, PricingMarket market, Warnings warnings);
    }

    /** Bonds have the credit risk of their rating. */
    private record Bonds() implements Pricer {
        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            CallPricer calls = new CallPricer(market);
            return eachAlone((position, on, own) -> bond(position, on, calls, own))
                    .price(positions, market, warnings);
        }

        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            Set<FactorId> factors = new HashSet<>(Pricer.ratesAndCredit(position));
            if (position.type() == PositionType.BOND && !position.calls().isEmpty()) {
                factors.add(CallPricer.volatility(position.currency()));
            }
            return factors;
        }

        @Override
        public PricingBasis basis(Position position, PricingMarket market) {
            return PricingBasis.of(position.currency()).withSpreads(Pricer.spreadsOf(position));
        }

        @Override
        public double accrued(Position position, PricingMarket market) {
            return new BondTerms(position, market).accrued();
        }
    }

    private PlainPricers() {}

    /** These positions share no work, so every core prices some. Their warnings are gathered in order afterwards. */
    private static Pricer eachAlone(OfOne pricer) {
        record Priced(Instrument instrument, Warnings warnings) {}
        return (positions, market, warnings) -> {
            List<Priced> priced = Parallel.map(positions, position -> {
                Warnings own = new Warnings();
                return new Priced(pricer.price(position, market, own), own);
            });
            priced.forEach(one -> warnings.addAll(one.warnings()));
            return priced.stream().map(Priced::instrument).toList();
        };
    }

    private static Instrument bond(Position position, PricingMarket market, CallPricer pricer, Warnings warnings) {
        BondTerms terms = new BondTerms(position, market);
        CashFlows straight = atOwnPrice(position, terms, market, warnings);
        List<Payment> calls = terms.calls();
        if (calls.isEmpty()) {
            return straight;
        }
        if (position.type() != PositionType.BOND) {
            warnings.add("Only a fixed-rate bond's calls are valued, so this one runs to its maturity", position);
            return straight;
        }
        return pricer.price(
                position, straight, calls, position.price() == null ? null : terms.valueAt(position.price()), warnings);
    }

    private static CashFlows liability(Position position, PricingMarket market, Warnings warnings) {
        if (position.couponPct() != 0 || position.price() != null) {
            warnings.add("A liability pays its notional alone, so its coupon and price are not used", position);
        }
        if (position.notional() < 0) {
            warnings.add("A liability with a negative notional counts as an amount to be received", position);
        }
        Payment payment =
                Payment.fixed(market.daysTo(CouponSchedule.maturityOf(position, market.asOf())), -position.notional());
        return CashFlows.of(List.of(payment), Rating.GOV, market);
    }

    private static CashFlows atOwnPrice(Position position, BondTerms terms, PricingMarket market, Warnings warnings) {
        CashFlows flows = CashFlows.of(terms.payments(), market.ratingOf(position, warnings), market);
        Double price = position.price();
        if (price == null || terms.owedAfter(market.asOf()) == 0) {
            return flows;
        }
        CashFlows priced = flows.worth(terms.valueAt(price), position.id());
        if (Math.abs(priced.residualSpread()) > DOUBTFUL_RESIDUAL_SPREAD) {
            warnings.add("The price is over 10 points of spread from the rating's; check that it is per 100", position);
        }
        return priced;
    }
}
