package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.pricing.loans.TestLoans.AS_OF;
import static dev.headroom.quant.pricing.loans.TestLoans.keys;
import static dev.headroom.quant.pricing.loans.TestLoans.loan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.pricing.appraisal.Appraisal;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoanAppraiserTest {
    @Test
    void aLoanIsItsPaymentsDiscountedAtTheRatePlusTheSpread() {
        Appraisal loan = appraise("notional=100 coupon=0.05 maturity=2y debtor.spread=0.01,0.02 debtor.tenors=1y,2y");
        assertThat(loan.value()).isCloseTo(5 * Math.exp(-0.04) + 105 * Math.exp(-0.10), within(1e-10));
        assertThat(loan.standardError()).isZero();
    }

    @Test
    void aForwardLapsesWithTheCreditorAndTheirFundingCostsMore() {
        String forward = "coupon=0.08 start=1y maturity=2y debtor.spread=0.02";
        double alone = 1.08 * Math.exp(-0.10) - Math.exp(-0.05);
        assertThat(appraise(forward).value()).isCloseTo(alone, within(1e-12));
        assertThat(appraise(forward + " creditor.spread=0.01").value())
                .isCloseTo(alone * Math.exp(-0.01), within(1e-12));
        assertThat(appraise(forward + " creditor.spread=0.01 funding=creditor").value())
                .isCloseTo(1.08 * Math.exp(-0.12) - Math.exp(-0.06), within(1e-12));
    }

    @Test
    void repaymentsFollowTheirPlan() {
        assertThat(loan("coupon=0.1 maturity=2y repayment=linear").flows().values())
                .satisfiesExactly(
                        first -> assertThat(first).isCloseTo(0.6, within(1e-12)),
                        second -> assertThat(second).isCloseTo(0.55, within(1e-12)));
        assertThat(loan("coupon=0.06 maturity=30y frequency=12 repayment=annuity")
                        .flows()
                        .values())
                .hasSize(360)
                .allSatisfy(payment -> assertThat(payment).isCloseTo(0.005995505, within(1e-9)));
    }

    @Test
    void theOptionIsTakenOffAndShown() {
        Appraisal loan = appraise("notional=1000 debtor.spread=0.02 cancellation.date=4y");
        double option = loan.details().number("cancellationOption");
        assertThat(option)
                .isCloseTo(
                        1000 * new OptionAtHorizon(loan("cancellation.date=4y"), flat(), 0).value(flat()), within(2.0));
        assertThat(loan.value()).isEqualTo(loan.details().number("scheduledPayments") - option);
        assertThat(loan.standardError()).isBetween(0.1, 1.0);
        assertThat(loan.details().number("cancellationProbability")).isBetween(0.4, 0.6);
    }

    @Test
    void takesSpreadsFromTheMarketByRatingAndSaysWhenTheyAreModelled() {
        AppraisalMarket market = AppraisalMarket.of(TestLoans.demo());
        List<Appraisal> loans = List.of("B", "BBB", "A", "GOV").stream()
                .map(rating -> new LoanAppraiser().appraise(keys("debtor.rating=" + rating), market))
                .toList();
        assertThat(loans.stream().map(Appraisal::value).toList()).isSorted().doesNotHaveDuplicates();
        assertThat(loans.get(0).warnings()).singleElement().asString().contains("No quotes for rating B");
        assertThat(loans.get(1).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "debtor.spread=0.02 cancellation.date=2020-01-01 | has passed",
                "debtor.spread=0.02 maturity=40y | extrapolated",
                "debtor.spread=0.05,0.001 debtor.tenors=1y,5y cancellation.date=2y | negative"
            })
    void warnsOfWhatItCouldNotTakeAsGiven(String changes, String warning) {
        assertThat(appraise(changes).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coupon=0.05 | give debtor.spread, or debtor.rating",
                "debtor.rating=A | or give debtor.spread in place of debtor.rating",
                "debtor.rating=A debtor.spread=0.01 | not both",
                "debtor.spread=150 | debtor.spread is [150.0]",
                "debtor.spread=0.01,0.02 | one for each of debtor.tenors",
                "debtor.spread=0.01,0.02 debtor.tenors=5y,1y | must rise",
                "debtor.sprad=0.01 | did you mean 'debtor.spread'",
                "coupon=5.2 | give it as a decimal",
                "frequency=5 | frequency is 5",
                "maturity=soon | maturity: 'soon'",
                "maturity=120y | longest term",
                "debtor.spread=0.01 maturity=2020-01-01 | has matured",
                "start=10y | counted from the valuation date",
                "cancellation.date=10y | before its maturity",
                "cancellation.date=2y cancellation.from=1y | not both",
                "cancellation.fee=0.01 | say when",
                "cancellation.from=start cancellation.every=1d | lengthen cancellation.every",
                "funding=creditor | give creditor.spread",
                "rates.volatility=20 | rates.volatility is 20",
                "rates.form=lognormal rates.shift=0.01 | needs rates.form"
            })
    void refusesBadTermsWithTheRemedy(String changes, String message) {
        assertThatThrownBy(() -> appraise(changes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void negativeRatesNeedAShift() {
        String loan = "debtor.spread=0.02 cancellation.date=2y";
        assertThat(new LoanAppraiser().appraise(keys(loan), market(-0.005)).value())
                .isBetween(1.0, 1.1);
        assertThatThrownBy(() -> new LoanAppraiser().appraise(keys(loan + " rates.form=lognormal"), market(-0.005)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("rates.shift");
    }

    private static LoanMarket flat() {
        return LoanMarket.flat(0.03, 0.02);
    }

    private static Appraisal appraise(String changes) {
        return new LoanAppraiser().appraise(keys(changes), market(0.03));
    }

    private static AppraisalMarket market(double rate) {
        return new AppraisalMarket(
                new DatedCurve(AS_OF, ZeroCurve.flat(rate), 30),
                Settings.DEFAULTS.with("scenarios", 8000),
                () -> new Calibrator(Settings.DEFAULTS)
                        .calibrate(new MarketHistory("EUR", CurveSettings.DEFAULTS), AS_OF, NamedValues.EMPTY)
                        .parameters());
    }
}
