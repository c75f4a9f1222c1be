package dev.headroom.quant.pricing.bonds;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Parallel;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The pricers of the positions that a portfolio row describes in full. */
public final class PlainPricers {
    /** Fixed-rate and zero-coupon bonds. A coupon due on the valuation date has been paid. */
    public static final Pricer BOND = new Rated(eachAlone(PlainPricers::bond));

    /** Notes that pay the risk-free rate of each period plus a margin. Today's rate stands in for the last fixing. */
    public static final Pricer FLOATER = new Rated(eachAlone(PlainPricers::floater));

    /** Cash is free of risk, whatever its rating. */
    public static final Pricer CASH = eachAlone((position, market, warnings) ->
            CashFlows.of(List.of(Payment.fixed(0, position.notional())), Rating.GOV, market));

    /** A liability is discounted at the risk-free rate, whatever its rating. */
    public static final Pricer LIABILITY = eachAlone(PlainPricers::liability);

    private static final int LONGEST_YEARS = 150;
    private static final double DOUBTFUL_RESIDUAL_SPREAD = 0.1;

    @FunctionalInterface
    private interface OfOne {
        CashFlows price(Position position, PricingMarket market, Warnings warnings);
    }

    /** A pricer whose positions have the credit risk of their rating. */
    private record Rated(Pricer pricer) implements Pricer {
        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            return pricer.price(positions, market, warnings);
        }

        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            return Pricer.ratesAndCredit(position);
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

    private static CashFlows bond(Position position, PricingMarket market, Warnings warnings) {
        require(
                position.frequency() > 0 || position.couponPct() == 0,
                "%s has a coupon but a frequency of 0; give the number of coupons a year",
                position.id());
        LocalDate maturity = maturity(position, market);
        double annualCoupon = position.notional() * position.couponPct() / 100;
        List<Payment> payments = new ArrayList<>();
        double accrued = 0;
        if (annualCoupon != 0) {
            for (CouponPeriod period : periods(position, maturity, market)) {
                accrued += annualCoupon * period.accrued(position.dayCount(), market.asOf());
                payments.add(Payment.fixed(
                        market.daysTo(period.end()), annualCoupon * period.accrued(position.dayCount(), period.end())));
            }
        }
        payments.add(Payment.fixed(market.daysTo(maturity), position.notional()));
        return atOwnPrice(position, payments, accrued, market, warnings);
    }

    private static CashFlows floater(Position position, PricingMarket market, Warnings warnings) {
        require(
                position.frequency() > 0,
                "%s is a floater with a frequency of 0; give its resets a year",
                position.id());
        LocalDate maturity = maturity(position, market);
        double notional = position.notional();
        List<Payment> payments = new ArrayList<>();
        double accrued = 0;
        for (CouponPeriod period : periods(position, maturity, market)) {
            int start = market.daysTo(period.start());
            int end = market.daysTo(period.end());
            double accrual = period.accrued(position.dayCount(), period.end());
            double margin = notional * position.couponPct() / 100 * accrual;
            if (start > 0) {
                payments.add(new Payment(start, end, notional));
                payments.add(Payment.fixed(end, margin - notional));
            } else {
                double growth = 1 / market.riskFree().discount((end - start) / PricingMarket.DAYS_A_YEAR);
                double coupon = notional * (growth - 1) + margin;
                accrued = accrual > 0 ? coupon * period.accrued(position.dayCount(), market.asOf()) / accrual : 0;
                payments.add(Payment.fixed(end, coupon));
            }
        }
        payments.add(Payment.fixed(market.daysTo(maturity), notional));
        return atOwnPrice(position, payments, accrued, market, warnings);
    }

    private static CashFlows liability(Position position, PricingMarket market, Warnings warnings) {
        if (position.couponPct() != 0 || position.price() != null) {
            warnings.add("A liability pays its notional alone, so its coupon and price are not used", position);
        }
        if (position.notional() < 0) {
            warnings.add("A liability with a negative notional counts as an amount to be received", position);
        }
        Payment payment = Payment.fixed(market.daysTo(maturity(position, market)), -position.notional());
        return CashFlows.of(List.of(payment), Rating.GOV, market);
    }

    private static CashFlows atOwnPrice(
            Position position, List<Payment> payments, double accrued, PricingMarket market, Warnings warnings) {
        CashFlows flows = CashFlows.of(payments, market.ratingOf(position, warnings), market);
        Double price = position.price();
        if (price == null || position.notional() == 0) {
            return flows;
        }
        CashFlows priced = flows.worth(position.notional() * price / 100 + accrued, position.id());
        if (Math.abs(priced.residualSpread()) > DOUBTFUL_RESIDUAL_SPREAD) {
            warnings.add("The price is over 10 points of spread from the rating's; check that it is per 100", position);
        }
        return priced;
    }

    private static List<CouponPeriod> periods(Position position, LocalDate maturity, PricingMarket market) {
        LocalDate effective = position.effectiveDate();
        require(
                effective == null || effective.isBefore(maturity),
                "the effective date of %s is not before its maturity",
                position.id());
        return CouponPeriod.schedule(market.asOf(), maturity, position.frequency(), effective);
    }

    private static LocalDate maturity(Position position, PricingMarket market) {
        Maturity maturity = position.maturity();
        if (maturity == null) {
            throw new BadInputException(position.id() + " has no maturity; give a date or a term such as 7y");
        }
        LocalDate date = maturity.seenFrom(market.asOf());
        require(
                !date.isAfter(market.asOf().plusYears(LONGEST_YEARS)),
                "%s matures on %s, over %d years away; for a perpetual, give its call date or a term such as 100y",
                position.id(),
                date,
                LONGEST_YEARS);
        return date;
    }
}
