package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.pricing.coupons.CouponPeriod;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;

/**
 * A loan's payments and cancellation dates as seen from one date, for a notional of 1. Times are ACT/365 years.
 *
 * <p>Payment dates count back from maturity. A payment on the valuation date has been made.
 */
final class Loan {
    private static final int MOST_CANCELLATION_DATES = 1200;

    /** One payment period: what is outstanding in it, and the interest that is paid at its end. */
    private record Period(double from, double to, double outstanding, double interest) {}

    private final LoanTerms terms;
    private final LocalDate asOf;
    private final double start;
    private final NavigableMap<Double, Period> periodsByEnd = new TreeMap<>();
    private final NavigableMap<Double, Double> flows = new TreeMap<>();
    private final NavigableSet<Double> cancellations = new TreeSet<>();
    private double firstRight;

    Loan(LoanTerms terms, LocalDate asOf) {
        this.terms = terms;
        this.asOf = asOf;
        LocalDate maturity = date("maturity", terms.maturity());
        LocalDate paidOut = terms.start() == null ? LocalDate.MIN : date("start", terms.start());
        require(
                paidOut.isBefore(maturity),
                "the loan starts on %s and matures on %s; a term is counted from the valuation date, not the start",
                paidOut,
                maturity);
        require(years(maturity) < 101, "the loan matures on %s; the longest term is 100 years", maturity);
        LocalDate first = paidOut.isAfter(asOf) ? paidOut : asOf;
        start = years(first);
        if (maturity.isAfter(asOf)) {
            addPayments(paidOut, maturity);
            addCancellations(paidOut, first, maturity);
        }
    }

    LoanTerms terms() {
        return terms;
    }

    /** When the notional is paid out; 0 for a loan that is running. */
    double start() {
        return start;
    }

    /** What the creditor receives, by time; the payout of a loan forward is negative. Empty once it has matured. */
    NavigableMap<Double, Double> flows() {
        return flows;
    }

    NavigableSet<Double> cancellations() {
        return cancellations;
    }

    /** Today's value of the flows after a time, without the right to cancel (lemmas 6.1 and 6.2). */
    double valueAfter(double time, DoubleUnaryOperator discount) {
        double value = 0;
        for (var flow : flows.tailMap(time, false).entrySet()) {
            value += flow.getValue() * discount.applyAsDouble(flow.getKey());
        }
        return value;
    }

    /** What ends the loan just after any payment at this time: the principal, the fee and accrued interest. */
    double redemption(double time) {
        return period(time).outstanding() * (1 + terms.cancellation().fee()) + accrued(time);
    }

    /** The interest that has been earned but not paid at a time before maturity. */
    double accrued(double time) {
        Period period = period(time);
        return period.interest() * Math.max(0, time - period.from()) / (period.to() - period.from());
    }

    /** The saving that moves the debtor at this time under the behavioural rule; 0 under optimal exercise. */
    double barrier(double time) {
        List<Double> barriers = terms.cancellation().barrier();
        if (barriers == null) {
            return 0;
        }
        int year = (int) (time - firstRight + 1e-9);
        return barriers.get(Math.min(year, barriers.size() - 1)) * period(time).outstanding();
    }

    boolean isBehavioural() {
        return terms.cancellation().barrier() != null;
    }

    private Period period(double time) {
        return periodsByEnd.higherEntry(time).getValue();
    }

    private void addPayments(LocalDate paidOut, LocalDate maturity) {
        List<CouponPeriod> periods = new CouponSchedule(
                        terms.frequency(),
                        paidOut,
                        null,
                        null,
                        maturity,
                        Maturity.parse(terms.maturity()).term() == null)
                .periodsAfter(asOf);
        double outstanding = 1;
        if (start > 0) {
            flows.put(start, -1.0);
        }
        for (int i = 0; i < periods.size(); i++) {
            CouponPeriod period = periods.get(i);
            double end = years(period.end());
            double interest = outstanding * terms.coupon() * period.length(terms.dayCount());
            double principal = outstanding * shareRepaid(terms.coupon() / terms.frequency(), periods.size() - i);
            periodsByEnd.put(end, new Period(years(period.start()), end, outstanding, interest));
            flows.put(end, interest + principal);
            outstanding -= principal;
        }
    }

    private double shareRepaid(double rate, int paymentsLeft) {
        return switch (terms.repayment()) {
            case BULLET -> paymentsLeft == 1 ? 1 : 0;
            case LINEAR -> 1.0 / paymentsLeft;
            case ANNUITY -> rate == 0 ? 1.0 / paymentsLeft : rate / Math.expm1(paymentsLeft * Math.log1p(rate));
        };
    }

    private void addCancellations(LocalDate paidOut, LocalDate first, LocalDate maturity) {
        LoanTerms.Cancellation right = terms.cancellation();
        String text = right.date() != null ? right.date() : right.from();
        if (text == null) {
            return;
        }
        String key = right.date() != null ? "cancellation.date" : "cancellation.from";
        LocalDate opens = text.equals("start") ? (terms.start() == null ? asOf : paidOut) : date(key, text);
        require(
                opens.isBefore(maturity) && !opens.isBefore(paidOut),
                "%s is %s; it must be from the loan's start to before its maturity, %s",
                key,
                opens,
                maturity);
        firstRight = years(opens);
        if (right.date() != null) {
            if (!opens.isBefore(asOf)) {
                cancellations.add(firstRight);
            }
            return;
        }
        LocalDate earliest = opens.isAfter(first) ? opens : first;
        cancellations.add(years(earliest));
        cancellations.addAll(flows.tailMap(years(earliest), true).keySet());
        Tenor step = right.every();
        LongStream.iterate(1, count -> count + 1)
                .mapToObj(count -> maturity.minusMonths(count * step.months()).minusDays(count * step.days()))
                .takeWhile(earliest::isBefore)
                .forEach(date -> cancellations.add(years(date)));
        cancellations.remove(years(maturity));
        require(
                cancellations.size() <= MOST_CANCELLATION_DATES,
                "the loan has %d cancellation dates, and the limit is %d; lengthen cancellation.every",
                cancellations.size(),
                MOST_CANCELLATION_DATES);
    }

    private LocalDate date(String key, String text) {
        try {
            return Maturity.parse(text).seenFrom(asOf);
        } catch (BadInputException e) {
            throw new BadInputException(key + ": " + e.getMessage(), e);
        }
    }

    private double years(LocalDate date) {
        return Years.between(asOf, date);
    }
}
