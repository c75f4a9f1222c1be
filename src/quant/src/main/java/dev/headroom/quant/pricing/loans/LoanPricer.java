package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.appraisal.Appraisers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Prices the loans of a portfolio, at market value: the holder's own credit standing plays no part.
 *
 * <p>The cells of a row take precedence over its terms file, so that one file can serve many loans. The debtor migrates
 * from the row's rating; a price, or a spread in the terms, sets a constant residual spread on top of that rating's.
 */
public final class LoanPricer implements Pricer {
    private static final double HIGHEST_RESIDUAL = 0.5;
    private static final double LOWEST_RESIDUAL = -0.2;
    private static final double RESIDUAL_STEP = 0.0025;
    private static final int HALVINGS = 40;

    /** Lets a loan that can be cancelled at par today be priced at par. */
    private static final double PRICE_TOLERANCE = 1e-9;

    /** All that bears on the value of a notional of 1. */
    private record Kind(
            LoanTerms terms, Rating rating, @Nullable Double price) {}

    @Override
    public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
        Map<Kind, HeldLoan.Unit> units = new HashMap<>();
        return Pricer.each(positions, position -> {
            try {
                Loan loan = new Loan(terms(position), market.asOf());
                if (loan.flows().isEmpty()) {
                    warnings.add("Matured, so left out", position);
                    return CashFlows.NONE;
                }
                warn(loan, position, warnings);
                Kind kind = new Kind(
                        loan.terms(), market.ratingOf(position, warnings), loan.start() > 0 ? null : position.price());
                return new HeldLoan(units.computeIfAbsent(kind, key -> unit(loan, key, market)), position.notional());
            } catch (BadInputException e) {
                throw new BadInputException("loan " + position.id() + ": " + e.getMessage(), e);
            }
        });
    }

    @Override
    public Set<FactorId> factors(Position position, String reportingCurrency) {
        return Pricer.ratesAndCredit(position);
    }

    /** A loan that keeps the residual spread at which it was priced, so that its value follows another market. */
    public static Position atSameResidual(Position position, Instrument priced) {
        if (!(priced instanceof HeldLoan loan)) {
            return position;
        }
        Map<String, String> keys = new TreeMap<>(position.terms());
        keys.keySet().removeAll(List.of("debtor.spread", "debtor.tenors", "debtor.rating"));
        keys.put("debtor.margin", Double.toString(loan.residualSpread()));
        return position.toBuilder().price(null).terms(keys).build();
    }

    private static LoanTerms terms(Position position) {
        Map<String, String> keys = Appraisers.withoutType(position.terms(), LoanAppraiser.TYPE);
        keys.put("notional", "1");
        if (position.couponPct() != 0) {
            keys.put("coupon", Double.toString(position.couponPct() / 100));
        }
        if (position.frequency() != 0) {
            keys.put("frequency", Integer.toString(position.frequency()));
        }
        if (position.dayCount() != DayCount.ACT_ACT) {
            keys.put("dayCount", position.dayCount().toString());
        }
        if (position.maturity() != null) {
            keys.put("maturity", position.maturity().toString());
        }
        if (position.effectiveDate() != null) {
            keys.put("start", position.effectiveDate().toString());
        }
        LoanTerms terms = LoanTerms.read(keys);
        require(
                position.rating() != Rating.UNRATED
                        || terms.debtor().rating() == null
                        || terms.debtor().rating() == Rating.UNRATED,
                "its terms rate the debtor %s, but its row has no rating; put the rating in the row",
                String.valueOf(terms.debtor().rating()));
        return terms;
    }

    private static void warn(Loan loan, Position position, Warnings warnings) {
        LoanTerms terms = loan.terms();
        if (terms.creditor().isDescribed()) {
            warnings.add("A loan is held at market value, so the creditor in its terms is not used", position);
        }
        if (terms.debtor().rating() != null && terms.debtor().rating() != position.rating()) {
            warnings.add("The rating in the row is used, not the one in the loan's terms", position);
        }
        if (loan.start() > 0) {
            warnings.add("The standard formula charges a loan forward on its value, not on the commitment", position);
            if (position.price() != null) {
                warnings.add("A loan that has not started has no price, so the one given is not used", position);
            }
        }
    }

    private static HeldLoan.Unit unit(Loan loan, Kind kind, PricingMarket market) {
        LoanMarket curves = LoanMarket.of(market, kind.rating(), kind.rating());
        Optional<ZeroCurve> given = loan.terms().debtor().spreads();
        Double price = kind.price();
        Double target = price == null ? null : price / 100 + loan.accrued(0);
        double residual = loan.terms().debtor().margin();
        if (target != null) {
            // A table is at its best where it was built, so this answer only says where to build the one that is kept.
            residual = residual(value(loan, curves, new OptionAtHorizon(loan, curves, 0)), target);
        } else if (given.isPresent()) {
            LoanMarket own = new LoanMarket(curves.riskFree(), given.get()::discount, null);
            residual = residual(
                    spread -> loan.valueAfter(loan.start(), curves.widened(spread)::debtorsZero),
                    loan.valueAfter(loan.start(), own::debtorsZero));
            if (loan.start() == 0) {
                // The rating's curve has another shape than the given one, which changes the option.
                target = value(loan, own, new OptionAtHorizon(loan, own, 0)).applyAsDouble(0);
            }
        }
        OptionAtHorizon today = new OptionAtHorizon(loan, curves.widened(residual), 0);
        DoubleUnaryOperator value = value(loan, curves, today);
        if (target != null && Math.abs(value.applyAsDouble(residual) - target) > 2 * PRICE_TOLERANCE) {
            residual = residual(value, target);
        }
        return new HeldLoan.Unit(loan, kind.rating(), residual, today, market);
    }

    /** The loan's value, with its option, by the spread that is added to these curves. */
    private static DoubleUnaryOperator value(Loan loan, LoanMarket curves, OptionAtHorizon option) {
        return spread -> curves.widened(spread).scheduledValue(loan) - option.value(curves.widened(spread));
    }

    /** The highest spread at which the loan is worth the target. The right to cancel can make lower ones fit too. */
    private static double residual(DoubleUnaryOperator value, double target) {
        double low = HIGHEST_RESIDUAL;
        require(value.applyAsDouble(low) < target, "no spread makes it worth so little; give a clean price per 100");
        while (value.applyAsDouble(low) < target - PRICE_TOLERANCE) {
            low -= RESIDUAL_STEP;
            require(
                    low > LOWEST_RESIDUAL,
                    "no spread makes it worth its price; give a clean price per 100 that is no more than the debtor"
                            + " would pay to cancel, or none");
        }
        double step = RESIDUAL_STEP;
        for (int i = 0; i < HALVINGS; i++) {
            step /= 2;
            if (value.applyAsDouble(low + step) >= target - PRICE_TOLERANCE) {
                low += step;
            }
        }
        return low;
    }
}
