package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.appraisal.Appraisal;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.pricing.appraisal.Appraiser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Today's value of a loan to its creditor: the scheduled payments in closed form, less the simulated option. */
public final class LoanAppraiser implements Appraiser {
    static final String TYPE = "loan";

    /** Payments this little beyond the last quote are there only because of leap days. */
    private static final double EXTRAPOLATION_MARGIN_YEARS = 0.25;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Appraisal appraise(Map<String, String> keys, AppraisalMarket market) {
        LoanTerms terms = LoanTerms.read(keys);
        Loan loan = new Loan(terms, market.riskFree().date());
        require(
                !loan.flows().isEmpty(),
                "the loan has matured by %s; choose an earlier date with --as-of",
                market.riskFree().date());
        require(
                terms.debtor().isDescribed(),
                "the debtor's credit risk is missing; give debtor.spread, or debtor.rating (GOV for none)");
        List<String> warnings = new ArrayList<>();
        LoanMarket curves = new LoanMarket(
                market.riskFree().curve()::discount,
                survival("debtor", terms.debtor(), market, warnings),
                terms.creditor().isDescribed() ? survival("creditor", terms.creditor(), market, warnings) : null);
        if (loan.flows().lastKey() > market.riskFree().longestTenor() + EXTRAPOLATION_MARGIN_YEARS) {
            warnings.add("The loan pays beyond the last risk-free quote, where the curve is extrapolated");
        }
        double scheduled = terms.notional() * curves.scheduledValue(loan);
        NamedValues details = NamedValues.EMPTY
                .with("scheduledPayments", scheduled)
                .with("accruedInterest", terms.notional() * loan.accrued(0));
        if (loan.cancellations().isEmpty()) {
            if (terms.cancellation().date() != null) {
                warnings.add("The date on which the loan could be cancelled has passed");
            }
            return new Appraisal(scheduled, 0, details, warnings);
        }
        if (hasNegativeForwardSpread(loan, curves)) {
            warnings.add("A forward spread of the debtor is negative; the option is valued as if it were zero");
        }
        LoanSimulation.Result result = new LoanSimulation(
                        loan, curves, market.settings().seed())
                .option(ScenarioBlock.count(market.settings().scenarios()));
        double option = terms.notional() * result.option().mean();
        require(
                Double.isFinite(option),
                "the simulation overflowed; use simulation.stepping: log-spread, or a shorter simulation.step");
        return new Appraisal(
                scheduled - option,
                terms.notional() * result.option().standardError(),
                details.with("cancellationOption", option)
                        .with("cancellationProbability", result.cancelled().mean()),
                warnings);
    }

    private static boolean hasNegativeForwardSpread(Loan loan, LoanMarket curves) {
        double[] times = LoanGrid.of(loan).times;
        for (int i = 1; i < times.length; i++) {
            if (curves.debtor().applyAsDouble(times[i]) > curves.debtor().applyAsDouble(times[i - 1])) {
                return true;
            }
        }
        return false;
    }

    private static DoubleUnaryOperator survival(
            String name, LoanTerms.Party party, AppraisalMarket market, List<String> warnings) {
        Optional<ZeroCurve> given = party.spreads();
        if (given.isPresent()) {
            return given.get()::discount;
        }
        Rating named = party.rating();
        if (named == null || named == Rating.GOV) {
            return ZeroCurve.flat(party.margin())::discount;
        }
        Rating rating = named == Rating.UNRATED ? Rating.BBB : named;
        if (rating != named) {
            warnings.add("The " + name + " is unrated, so valued as BBB");
        }
        PricingMarket priced = calibrated(name, market);
        if (priced.parameters().spreads().stream().noneMatch(spread -> spread.rating() == rating)) {
            warnings.add("No quotes for rating " + rating + ", so the " + name + " has the model's spread curve");
        }
        return years -> priced.spreadDiscount(rating, years) * Math.exp(-party.margin() * years);
    }

    private static PricingMarket calibrated(String name, AppraisalMarket market) {
        String remedy = "; or give " + name + ".spread in place of " + name + ".rating";
        try {
            PricingMarket priced = PricingMarket.of(market.calibrated().get());
            require(priced.parameters().credit() != null, "the market has no credit quotes; add some%s", remedy);
            return priced;
        } catch (WarmingUpException e) {
            throw new BadInputException(e.getMessage() + remedy, e);
        }
    }
}
