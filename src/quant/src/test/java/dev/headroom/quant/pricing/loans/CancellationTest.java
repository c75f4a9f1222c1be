package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.pricing.loans.TestLoans.loan;
import static dev.headroom.quant.pricing.loans.TestLoans.simulated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
    private static final LoanMarket MARKET = LoanMarket.flat(0.03, 0.02);
    private static final String YEARLY = "cancellation.from=2y cancellation.every=1y";

    @Test
    void cancellingTheLastPeriodIsAFloorlet() {
        Loan loan = loan("coupon=0.03 cancellation.date=9y rates.form=lognormal");
        LoanMarket market = LoanMarket.flat(0.03, 0);
        double fixing = loan.cancellations().first();
        double paid = loan.flows().lastKey();
        double forward = Math.expm1(0.03 * (paid - fixing));
        double deviation = 0.25 * Math.sqrt(fixing);
        double upper = Math.log(forward / 0.03) / deviation + deviation / 2;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double black = Math.exp(-0.03 * paid)
                * (0.03 * normal.survivalProbability(upper - deviation) - forward * normal.survivalProbability(upper));

        MonteCarloMean option = simulated(loan, market, 30);
        assertThat(option.mean()).isCloseTo(black, within(4 * option.standardError()));
        assertThat(onLattice(loan, market)).isCloseTo(black, within(0.02 * black));
    }

    @Test
    void withoutVolatilityTheDebtorTakesTheBestDate() {
        ZeroCurve falling = new ZeroCurve(List.of(4.0, 10.0), List.of(0.05, 0.03));
        LoanMarket market = new LoanMarket(falling::discount, MARKET.debtor(), null);
        Loan loan = loan(YEARLY + " rates.volatility=0 debtor.volatility=0");
        List<Double> savings = loan.cancellations().stream()
                .map(date -> loan.valueAfter(date, market::debtorsZero) - market.debtorsZero(date))
                .toList();
        double best = savings.stream().max(Double::compare).orElseThrow();

        assertThat(best).isGreaterThan(savings.get(0) + 0.01);
        assertThat(simulated(loan, market, 1).mean()).isCloseTo(best, within(1e-5));
        assertThat(onLattice(loan, market)).isCloseTo(best, within(1e-9));
        Loan hasty = loan(YEARLY + " rates.volatility=0 debtor.volatility=0 cancellation.barrier=0");
        assertThat(simulated(hasty, market, 1).mean()).isCloseTo(savings.get(0), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.02", "0.05", "0.15", "0.08,0.06,0.04,0.02,0"})
    void optimalCancellationIsWorthAtLeastTheBehaviouralRule(String barrier) {
        double behavioural = simulated(loan(YEARLY + " cancellation.barrier=" + barrier), MARKET, 10)
                .mean();
        assertThat(behavioural)
                .isPositive()
                .isLessThan(simulated(loan(YEARLY), MARKET, 10).mean());
    }

    @Test
    void moreDatesAreWorthMoreAndAFeeLess() {
        assertThat(List.of(
                                "cancellation.date=2y cancellation.fee=0.02",
                                "cancellation.date=2y",
                                YEARLY,
                                "cancellation.from=start")
                        .stream()
                        .map(keys -> simulated(loan(keys), MARKET, 10).mean())
                        .toList())
                .isSorted();
    }

    @Test
    void aLoanThatIsCancelledAtOnceIsWorthItsRedemption() {
        Loan loan = loan("coupon=0.15 maturity=2030-12-28 cancellation.from=start cancellation.fee=0.01");
        double redemption = 1.01 + 0.15 * 183 / 366;
        assertThat(MARKET.scheduledValue(loan) - simulated(loan, MARKET, 1).mean())
                .isCloseTo(redemption, within(1e-5));
        assertThat(MARKET.scheduledValue(loan) - onLattice(loan, MARKET)).isCloseTo(redemption, within(1e-9));
    }

    @Test
    void theCreditorsFundingActsAsAFurtherSpread() {
        String creditor = " creditor.spread=0.01 creditor.volatility=0 funding=creditor";
        LoanMarket both = MARKET.withCreditor(ZeroCurve.flat(0.01)::discount);
        Loan byCreditor = loan(YEARLY + " rates.volatility=0 cancellation.criterion=creditor" + creditor);
        LoanMarket dearer = LoanMarket.flat(0.04, 0.02);
        Loan plain = loan(YEARLY + " rates.volatility=0");

        assertThat(both.scheduledValue(byCreditor)).isCloseTo(dearer.scheduledValue(plain), within(1e-12));
        double option = simulated(byCreditor, both, 10).mean();
        assertThat(option).isCloseTo(simulated(plain, dearer, 10).mean(), within(2e-5));
        assertThat(simulated(loan(YEARLY + " rates.volatility=0" + creditor), both, 10)
                        .mean())
                .as("the debtor cancels at times that suit the creditor")
                .isLessThan(option - 0.001);
    }

    @Test
    void aCreditorsDefaultMattersOnlyUntilTheLoanIsPaidOut() {
        LoanMarket both = MARKET.withCreditor(ZeroCurve.flat(0.05)::discount);
        assertThat(simulated(loan(YEARLY), both, 2)).isEqualTo(simulated(loan(YEARLY), MARKET, 2));
        Loan forward = loan(YEARLY + " start=2y");
        assertThat(simulated(forward, both, 10).mean()
                        / simulated(forward, MARKET, 10).mean())
                .isCloseTo(Math.exp(-0.1), within(0.002));
    }

    @Test
    void givesTheSameDigitsOnAnyNumberOfThreads() {
        Loan loan = loan(YEARLY);
        assertThat(onThreads(1, loan)).isEqualTo(onThreads(5, loan));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cancellation.date=4y",
                "cancellation.from=2y frequency=4",
                YEARLY + " cancellation.barrier=0.03",
                YEARLY + " start=2y rates.form=lognormal",
                YEARLY + " repayment=annuity maturity=15y"
            })
    void theLatticeAgreesWithTheSimulationInOtherMarketsToo(String keys) {
        Loan loan = loan(keys);
        OptionAtHorizon table = new OptionAtHorizon(loan, MARKET, 0);
        ZeroCurve steep = new ZeroCurve(List.of(1.0, 5.0, 10.0), List.of(0.015, 0.025, 0.033));
        assertThat(table.value(MARKET)).isCloseTo(simulated(loan, MARKET, 16).mean(), within(0.0015));
        for (LoanMarket moved : List.of(
                LoanMarket.flat(0.015, 0.02),
                LoanMarket.flat(0.05, 0.005),
                LoanMarket.flat(0.02, 0.06),
                new LoanMarket(steep::discount, MARKET.debtor(), null))) {
            assertThat(table.value(moved)).isCloseTo(simulated(loan, moved, 8).mean(), within(0.003));
        }
    }

    @Test
    void aRightThatEndsBeforeTheHorizonIsNotLost() {
        Loan loan = loan("coupon=0.15 maturity=9m frequency=4 cancellation.date=3m");
        double today = onLattice(loan, MARKET);
        assertThat(today).isGreaterThan(0.04);
        assertThat(new OptionAtHorizon(loan, MARKET, 1).value(MARKET) * MARKET.debtorsZero(1))
                .isCloseTo(today, within(1e-6));
    }

    @Property(tries = 30, seed = "5")
    void theTableIsFiniteAndNeverNegative(
            @ForAll @IntRange(min = 3, max = 40) int years,
            @ForAll @DoubleRange(max = 1) double volatility,
            @ForAll @DoubleRange(min = -0.045, max = 0.5) @Scale(3) double rate,
            @ForAll @DoubleRange(min = -0.01, max = 2) @Scale(3) double spread) {
        Loan loan = loan(YEARLY + " maturity=" + years + "y debtor.volatility=" + volatility);
        LoanMarket moved = LoanMarket.flat(rate, spread);
        OptionAtHorizon option = new OptionAtHorizon(loan, MARKET, 1);
        assertThat(option.value(moved)).isBetween(0.0, option.remaining().value(moved::debtorsZero));
    }

    private static MonteCarloMean onThreads(int threads, Loan loan) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> simulated(loan, MARKET, 6)).join();
        } finally {
            pool.shutdown();
        }
    }

    private static double onLattice(Loan loan, LoanMarket market) {
        return new OptionAtHorizon(loan, market, 0).value(market);
    }
}
