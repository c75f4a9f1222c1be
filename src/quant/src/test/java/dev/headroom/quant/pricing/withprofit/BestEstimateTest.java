package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.pricing.withprofit.TestPolicies.BONDS;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.CIR;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.FIFTY_YEARS;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.G2;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.HULL_WHITE;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.DemoRates;
import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.pricing.appraisal.Appraisal;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BestEstimateTest {
    private static final ZeroCurve CURVE = WithProfitChecks.curve();

    /** From an independent implementation with 200,000 paths; it gave no errors for bonds, so those are the walk's. */
    static List<Arguments> independentValues() {
        return List.of(
                arguments(WALK, HULL_WHITE, 892.1, 0.4),
                arguments(WALK, G2, 910.4, 0.7),
                arguments(BONDS, HULL_WHITE, 641.1, 0.4),
                arguments(BONDS, G2, 693.5, 0.7));
    }

    @ParameterizedTest
    @MethodSource("independentValues")
    void theFiftyYearPolicyHasItsIndependentValue(String fund, String rates, double expected, double error) {
        MarketHistory nok =
                MarketHistory.of(TestMarkets.read("data/markets/nok-2015-12-31.csv"), CurveSettings.DEFAULTS);
        Appraisal appraisal =
                appraise(nok.curve(nok.latestDate()).orElseThrow().curve(), 40_000, FIFTY_YEARS, fund, rates);
        assertThat(appraisal.value()).isCloseTo(expected, within(3 * Math.hypot(error, appraisal.standardError())));
        assertThat(appraisal.warnings()).isEmpty();
    }

    @Test
    void underHullWhiteTheBonusesAreASumOfBlackPrices() {
        double a = 0.2026;
        double loading = -Math.expm1(-a) / a;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double expected = 0;
        for (int t = 0; t < 50; t++) {
            double s = Math.sqrt(0.0025 + Math.pow(loading * 0.0099, 2) * -Math.expm1(-2 * a * t) / (2 * a));
            double strike = 1.035 * CURVE.discount(t + 1);
            double d = Math.log(CURVE.discount(t) / strike) / s + s / 2;
            expected += 0.8
                    * 462.39
                    * Math.pow(1.035, t)
                    * (CURVE.discount(t) * normal.cumulativeProbability(d)
                            - strike * normal.cumulativeProbability(d - s));
        }
        Policy policy =
                TestPolicies.policy(TestPolicies.market(CURVE, 1000), TestPolicies.of(FIFTY_YEARS, WALK, HULL_WHITE));
        BestEstimate estimate = BestEstimate.of(policy, CURVE, 30_000, 1);
        assertThat(estimate.bonus()).isCloseTo(expected, within(4 * estimate.standardError()));
        assertThat(new Proxies(CURVE, 1).fitted(policy, 0).value(CURVE)).isCloseTo(expected, withinPercentage(0.2));
    }

    @Test
    void herTablesAreMatchedAndNothingLeaks() {
        MarketHistory unused = DemoRates.history();
        assertThat(WithProfitChecks.run(new CheckSubject(unused, unused.latestDate(), Settings.DEFAULTS)))
                .hasSize(27)
                .allMatch(Check::passed);
    }

    @Test
    void aPolicyThatPassesOnACertainReturnIsWorthItsReserve() {
        Appraisal appraisal = appraise(
                ZeroCurve.flat(0.04),
                200,
                "reserve=100 years=20 payoutFrom=5 guarantee=0.03,0.01 profitShare=1 returns.volatility=0",
                "rates.speed=0.1 rates.volatility=0");
        assertThat(appraisal.value()).isCloseTo(100, within(1e-9));
        assertThat(appraisal.standardError()).isCloseTo(0, within(1e-9));
        assertThat(appraisal.warnings()).isEmpty();
    }

    @Property(tries = 100, seed = "1")
    void benefitsAndLevelPaymentsRunTheReserveOff(
            @ForAll @DoubleRange(min = -0.02, max = 0.06) @Scale(3) double guarantee,
            @ForAll @IntRange(min = 3, max = 100) int years,
            @ForAll @IntRange(min = 3, max = 100) int from) {
        Schedule schedule = Schedule.of(WithProfitTerms.read(TestPolicies.of(
                "reserve=100 benefits=10,-5 profitShare=0",
                BONDS,
                "guarantee=" + guarantee,
                "years=" + years,
                "payoutFrom=" + Math.min(from, years))));
        double reserve = 100;
        for (int year = 1; year <= years; year++) {
            assertThat(schedule.openingReserve(year)).isCloseTo(reserve, within(1e-7));
            reserve = reserve * (1 + guarantee) - schedule.benefit(year);
        }
        assertThat(reserve).isCloseTo(0, within(1e-7));
        assertThat(schedule.benefit(2)).isEqualTo(-5);
        assertThat(IntStream.rangeClosed(Math.min(from, years), years)
                        .mapToDouble(schedule::benefit)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void benefitsAloneSetTheReserveAndTheTerm() {
        Schedule schedule =
                Schedule.of(WithProfitTerms.read(TestPolicies.of("benefits=0,121 guarantee=0.1 profitShare=0", BONDS)));
        assertThat(schedule.years()).isEqualTo(2);
        assertThat(schedule.reserve()).isCloseTo(100, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"hull-white", "cir++", "g2++"})
    void parametersThatAreNotGivenFollowTheMarket(String model) {
        ModelParameters own = DemoRates.run(Settings.DEFAULTS.with("rates.model", model));
        assertThat(TestPolicies.policy(AppraisalMarket.of(own), TestPolicies.of(FIFTY_YEARS, WALK))
                        .rates()
                        .parameters()
                        .number("volatility"))
                .isEqualTo(own.rates().parameters().number("volatility"));
        AppraisalMarket other = AppraisalMarket.of(DemoRates.run(Settings.DEFAULTS.with("rates.model", "shifted-cir")));
        double scenarios = TestPolicies.policy(other, TestPolicies.of(FIFTY_YEARS, WALK))
                .rates()
                .zeroRateVolatility(10);
        assertThat(TestPolicies.policy(other, TestPolicies.of(FIFTY_YEARS, WALK, "rates.model=" + model))
                        .rates()
                        .zeroRateVolatility(10))
                .isCloseTo(scenarios, withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "guarantee=3.5 | such as 0.035 for 3.5%",
                "profitShare=80 | such as 0.8 for 80%",
                "returns.volatility=5 | such as 0.05 for 5%",
                "rates.volatility=0.99 | rates.volatility is 0.99",
                "rates.model=lmm | is not one of [hull-white",
                "rates.model=g2++ | rates.secondSpeed is missing",
                "rates.mean=0.0268 | do not belong to hull-white",
                "rates.correlation=0.5 | belong to g2++",
                "benefits=300,300 | need a reserve of 569.91",
                "years=500 | from 1 to 120",
                "payoutFrom=51 | payoutFrom is 51",
                "garantee=0.01 | did you mean 'guarantee'"
            })
    void termsThatCannotBeMeantAreRefusedByName(String change, String message) {
        assertThatThrownBy(() -> appraise(CURVE, 200, FIFTY_YEARS, WALK, HULL_WHITE, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void withoutHistoryTheParametersMustBeGiven() {
        assertThatThrownBy(() -> appraise(CURVE, 200, FIFTY_YEARS, WALK))
                .hasMessageContaining("give the model's parameters");
        assertThat(appraise(ZeroCurve.flat(-0.005), 1000, FIFTY_YEARS, WALK, CIR)
                        .value())
                .isGreaterThan(462.39);
    }

    private static Appraisal appraise(ZeroCurve curve, int scenarios, String... words) {
        return new WithProfitAppraiser().appraise(TestPolicies.of(words), TestPolicies.market(curve, scenarios));
    }
}
