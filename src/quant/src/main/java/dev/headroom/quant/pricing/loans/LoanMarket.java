package dev.headroom.quant.pricing.loans;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The curves on which a loan is valued, each by maturity in years.
 *
 * @param riskFree the price of a risk-free zero bond
 * @param debtor the price of the debtor's zero bond over the risk-free one, which is its probability of survival
 * @param creditor likewise; absent when the creditor cannot default
 */
record LoanMarket(
        DoubleUnaryOperator riskFree,
        DoubleUnaryOperator debtor,
        @Nullable DoubleUnaryOperator creditor) {
    /** The places of the parties among the names of a {@link #model}. */
    static final int DEBTOR = 0;

    static final int CREDITOR = 1;

    /** A market with a constant continuous rate and spread, and a creditor who cannot default. */
    static LoanMarket flat(double rate, double spread) {
        return new LoanMarket(ZeroCurve.flat(rate)::discount, ZeroCurve.flat(spread)::discount, null);
    }

    /** Today's curves of a debtor who has migrated from one rating to another, or kept it. */
    static LoanMarket of(PricingMarket market, Rating from, Rating to) {
        return new LoanMarket(market.riskFree()::discount, years -> market.spreadDiscount(from, to, years), null);
    }

    LoanMarket withCreditor(DoubleUnaryOperator survival) {
        return new LoanMarket(riskFree, debtor, survival);
    }

    /** This market with a constant continuous spread on top of the debtor's. */
    LoanMarket widened(double spread) {
        return new LoanMarket(riskFree, years -> debtor.applyAsDouble(years) * Math.exp(-spread * years), creditor);
    }

    double debtorsZero(double years) {
        return riskFree.applyAsDouble(years) * debtor.applyAsDouble(years);
    }

    /**
     * Today's value to the creditor of a loan without its right to cancel.
     *
     * <p>A loan forward lapses if either party defaults before it starts (28). The creditor's funding view discounts
     * by the creditor's survival after that too. Rates and names are independent, so the expectations are products.
     */
    double scheduledValue(Loan loan) {
        boolean funded = loan.terms().funding() == LoanTerms.Side.CREDITOR;
        return loan.valueAfter(
                0,
                time -> debtorsZero(time)
                        * (creditor == null ? 1 : creditor.applyAsDouble(funded ? time : loan.start())));
    }

    ForwardStrip rates(LoanTerms terms, double[] times) {
        return terms.rates().strip(times, riskFree);
    }

    ForwardStrip debtor(LoanTerms terms, double[] times) {
        return name(terms.debtor(), times, debtor);
    }

    DefaultableLmm model(LoanTerms terms, double[] times) {
        List<ForwardStrip> names = new ArrayList<>(List.of(debtor(terms, times)));
        if (creditor != null) {
            names.add(name(terms.creditor(), times, creditor));
        }
        return new DefaultableLmm(
                times,
                rates(terms, times),
                names,
                terms.simulation().stepping(),
                terms.simulation().step());
    }

    private static ForwardStrip name(LoanTerms.Party party, double[] times, DoubleUnaryOperator survival) {
        return ForwardStrip.ofName(
                times, survival, ForwardStrip.twoFactors(times, party.volatility(), party.correlation()));
    }
}
