package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.pricing.loans.TestLoans.AS_OF;
import static dev.headroom.quant.pricing.loans.TestLoans.demo;
import static dev.headroom.quant.pricing.loans.TestLoans.keys;
import static dev.headroom.quant.pricing.loans.TestLoans.simulated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeldLoanTest {
    private static final PricingMarket MARKET = PricingMarket.of(demo());
    private static final ScenarioBlock BLOCK = new ScenarioGenerator(demo()).block(0);
    private static final String DATED = "maturity=2034-06-28 coupon=0.045 ";

    @Test
    void withoutARightToCancelItIsABond() {
        Position bond = position(PositionType.BOND, Rating.B, 1, 5.2, "10y", null, Map.of());
        assertThat(figure(loan(Rating.B, "")).value()).isCloseTo(figure(bond).value(), within(1e-12));
        assertThat(losses(loan(Rating.B, ""))).containsExactly(losses(bond), within(1e-6f));
    }

    /** The same debtor's plain loan shows where each path migrates to. */
    @ParameterizedTest
    @ValueSource(strings = {"cancellation.date=2028-06-28", "cancellation.from=2026-06-28 cancellation.every=1y"})
    void losesInEachScenarioWhatADirectSimulationThereSays(String right) {
        float[] plain = losses(loan(Rating.BBB, DATED));
        float[] losses = losses(loan(Rating.BBB, DATED + right));
        LoanTerms terms = LoanTerms.read(keys(DATED + right));
        Loan today = new Loan(terms, AS_OF);
        Loan later = new Loan(terms, AS_OF.plusDays(365));
        LoanMarket now = LoanMarket.of(MARKET, Rating.BBB, Rating.BBB);
        double option = simulated(today, now, 16).mean();
        double discount = MARKET.riskFree().discount(1);
        double recovery = MARKET.credit().recovery(Rating.BBB);
        Integer[] byLoss = IntStream.range(0, Drivers.PATHS).boxed().toArray(Integer[]::new);
        Arrays.sort(byLoss, Comparator.comparingDouble(path -> -losses[path]));

        assertThat(option).isGreaterThan(0.02);
        for (int rank : new int[] {0, 1, 2, 3, 4, 5, 10, 50, 250, 500, 750, 970, 1018, 1023}) {
            int path = byLoss[rank];
            double nearest = Double.POSITIVE_INFINITY;
            Rating end = Rating.GOV;
            for (Rating rating : EnumSet.range(Rating.AAA, Rating.GOV)) {
                double scheduled = (rating == Rating.GOV ? recovery : 1)
                        * scenario(path, rating).scheduledValue(later);
                double gap = Math.abs(now.scheduledValue(today)
                        - discount * ((rating == Rating.GOV ? recovery : 1) * 0.045 + scheduled)
                        - plain[path]);
                if (gap < nearest) {
                    nearest = gap;
                    end = rating;
                }
            }
            double optionThen = (end == Rating.GOV ? recovery : 1)
                    * simulated(later, scenario(path, end), 8).mean();
            assertThat((double) losses[path])
                    .as("the loss of rank %d, ending %s", rank, end)
                    .isCloseTo(plain[path] - option + discount * optionThen, within(0.003));
        }
    }

    @Test
    void isWorthTodayWhatTheValueCommandSays() {
        String terms = "debtor.rating=BBB cancellation.from=2y cancellation.every=1y";
        AppraisalMarket market = new AppraisalMarket(
                demo().riskFree(), demo().typedSettings().with("scenarios", 30_000), TestLoans::demo);
        assertThat(figure(loan(Rating.BBB, terms)).value())
                .isCloseTo(new LoanAppraiser().appraise(keys(terms), market).value(), within(0.0015));
    }

    @Test
    void onAShockedCurveTheOptionIsRevalued() {
        Instrument held = new LoanPricer()
                .price(List.of(loan(Rating.GOV, "coupon=0.035 cancellation.from=2y")), MARKET, new Warnings())
                .get(0);
        Loan loan = TestLoans.loan("coupon=0.035 cancellation.from=2y");
        for (double multiple : new double[] {0.6, 1.5}) {
            ZeroCurve shocked = new ZeroCurve(
                    MARKET.riskFree().tenors(),
                    MARKET.riskFree().zeroRates().stream()
                            .map(rate -> multiple * rate)
                            .toList());
            LoanMarket market = new LoanMarket(shocked::discount, years -> 1, null);
            assertThat(held.valueOn(shocked))
                    .isCloseTo(
                            market.scheduledValue(loan)
                                    - simulated(loan, market, 8).mean(),
                            within(0.002));
        }
    }

    @Test
    void aDefaultVoidsAForwardThatHasNotStartedButNotOneThatHas() {
        float[] running = losses(loan(Rating.CCC, "coupon=0.1"));
        float[] late = losses(loan(Rating.CCC, "coupon=0.1 start=2y"));
        float[] soon = losses(loan(Rating.CCC, "coupon=0.1 start=1d"));
        double value = figure(loan(Rating.CCC, "coupon=0.1 start=2y")).value();
        double paidOut = figure(loan(Rating.CCC, "coupon=0.1")).value()
                - figure(loan(Rating.CCC, "coupon=0.1 start=1d")).value();
        int[] voided = IntStream.range(0, late.length)
                .filter(path -> Math.abs(late[path] - value) < 1e-6)
                .toArray();
        assertThat(paidOut).isCloseTo(1, within(0.002));
        assertThat(voided).hasSizeGreaterThan(5);
        assertThat(Arrays.stream(voided).filter(path -> Math.abs(soon[path] - running[path]) < 0.01))
                .hasSizeGreaterThanOrEqualTo(voided.length * 9 / 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {92, 100})
    void matchesItsOwnPriceWithTheOptionInIt(double price) {
        Position loan = position(PositionType.LOAN, Rating.A, 1e6, 0, null, price, keys("cancellation.from=start"));
        assertThat(figure(loan).value()).isCloseTo(price * 1e4, within(0.01));
    }

    @Test
    void matchesTheSpreadInItsTerms() {
        LoanMarket own = new LoanMarket(MARKET.riskFree()::discount, ZeroCurve.flat(0.03)::discount, null);
        assertThat(figure(loan(Rating.A, "debtor.spread=0.03")).value())
                .isCloseTo(own.scheduledValue(TestLoans.loan("")), within(1e-8));
    }

    @Test
    void followsAWhatIfWhateverSetItsSpread() {
        WhatIf widening = new WhatIf(0, 0.01, List.of(), 1, List.of());
        for (Position loan : List.of(
                loan(Rating.A, "debtor.spread=0.03 cancellation.date=2y"),
                position(PositionType.LOAN, Rating.A, 1, 0, null, 95.0, keys("cancellation.date=2y")))) {
            HeldLoan held = (HeldLoan) new LoanPricer()
                    .price(List.of(loan), MARKET, new Warnings())
                    .get(0);
            Position wider = loan(Rating.A, "cancellation.date=2y debtor.margin=" + (held.residualSpread() + 0.01));
            WhatIf.Changed changed = widening.applyTo(demo(), portfolio(loan));
            assertThat(Valuation.of(changed.parameters(), changed.portfolio()).value())
                    .isLessThan(held.value() - 0.03)
                    .isCloseTo(Valuation.of(demo(), portfolio(wider)).value(), within(1e-4));
        }
    }

    @Test
    void theStandardFormulaChargesItAsABondButForItsOption() {
        Figure bond = figure(position(PositionType.BOND, Rating.BBB, 1, 5.2, "10y", null, Map.of()));
        Figure plain = figure(loan(Rating.BBB, ""));
        Figure cancellable = figure(loan(Rating.BBB, "cancellation.date=2y"));
        assertThat(plain.standardFormula().current().total())
                .isCloseTo(bond.standardFormula().current().total(), within(1e-9));
        assertThat(cancellable.standardFormula().current().spread() / cancellable.value())
                .isCloseTo(bond.standardFormula().current().spread() / bond.value(), within(1e-9));
        assertThat(cancellable.standardFormula().current().interest())
                .isPositive()
                .isLessThan(0.9 * bond.standardFormula().current().interest());
    }

    @Test
    void aRowOverridesItsTermsAndABorrowerHasTheOppositeLosses() {
        Map<String, String> terms = keys("notional=7 maturity=3y coupon=0.01 type=loan cancellation.date=2y");
        Position borrowed = position(PositionType.LOAN, Rating.A, -1, 5.2, "10y", null, terms);
        Position lent = loan(Rating.A, "cancellation.date=2y");
        assertThat(figure(borrowed, lent).value()).isCloseTo(0, within(1e-12));
        assertThat(figure(borrowed, lent).scr()).isCloseTo(0, within(1e-6));
    }

    @Test
    void saysWhatItLeavesOutOrCannotValue() {
        assertThat(figure(loan(Rating.A, "maturity=2020-01-01")).warnings()).contains("Matured, so left out: L1");
        assertThat(figure(loan(Rating.A, "creditor.spread=0.01 funding=creditor")))
                .satisfies(figure -> assertThat(figure.warnings()).anyMatch(text -> text.contains("market value")))
                .extracting(Figure::value)
                .isEqualTo(figure(loan(Rating.A, "")).value());
        assertThatThrownBy(() -> figure(loan(Rating.UNRATED, "debtor.rating=B")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("loan L1", "put the rating in the row");
        assertThatThrownBy(() -> figure(
                        position(PositionType.LOAN, Rating.A, 1, 0, null, 104.0, keys("cancellation.from=start"))))
                .hasMessageContainingAll("loan L1", "would pay to cancel");
    }

    /** The curves of one scenario at one year, straight from the definitions of its factors. */
    private static LoanMarket scenario(int path, Rating rating) {
        FactorBlock factors = BLOCK.oneYear();
        ZeroCurve moves = new ZeroCurve(
                Arrays.stream(MARKET.rateTenors()).boxed().toList(),
                Arrays.stream(factors.rows(FactorId.rates("EUR")))
                        .map(row -> (double) row[path])
                        .toList());
        DoubleUnaryOperator riskFree = years -> MARKET.riskFree().discount(years) * moves.discount(years);
        if (rating == Rating.GOV) {
            return new LoanMarket(riskFree, years -> 1, null);
        }
        double[] tenors = IntStream.rangeClosed(1, 10).asDoubleStream().toArray();
        float[][] ratios = new float[tenors.length][1];
        float[][] credit = Arrays.stream(factors.rows(FactorId.credit("EUR")))
                .map(row -> new float[] {row[path]})
                .toArray(float[][]::new);
        MARKET.credit().spreadMoves(tenors).priceRatios(rating, credit, ratios);
        ZeroCurve widening = new ZeroCurve(
                Arrays.stream(tenors).boxed().toList(),
                IntStream.range(0, tenors.length)
                        .mapToObj(i -> -Math.log(ratios[i][0]) / tenors[i])
                        .toList());
        return new LoanMarket(
                riskFree, years -> MARKET.spreadDiscount(Rating.BBB, rating, years) * widening.discount(years), null);
    }

    private static float[] losses(Position position) {
        return Valuation.of(demo(), portfolio(position)).value(BLOCK).oneYear().amounts();
    }

    private static Figure figure(Position... positions) {
        return Engine.figure(demo(), portfolio(positions));
    }

    private static Portfolio portfolio(Position... positions) {
        return new Portfolio("loans", demo().currency(), List.of(positions));
    }

    private static Position loan(Rating rating, String changes) {
        return position(PositionType.LOAN, rating, 1, 0, null, null, keys(changes));
    }

    private static Position position(
            PositionType type,
            Rating rating,
            double notional,
            double couponPct,
            String maturity,
            Double price,
            Map<String, String> terms) {
        return new Position(
                "L1",
                type,
                "Debtor",
                rating,
                demo().currency(),
                notional,
                couponPct,
                1,
                maturity == null ? null : Maturity.parse(maturity),
                price,
                DayCount.ACT_ACT,
                null,
                Exposure.CORPORATE,
                terms);
    }
}
