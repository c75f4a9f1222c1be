package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.pricing.withprofit.TestPolicies.BONDS;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.CIR;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.FIFTY_YEARS;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.G2;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.HULL_WHITE;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.MIX;
import static dev.headroom.quant.pricing.withprofit.TestPolicies.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.DemoRates;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.shortrate.FittedCurve;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest {
    private static final ModelParameters RUN =
            DemoRates.run(Settings.DEFAULTS.with("scenarios", Drivers.PATHS).with("capital.sampling", "plain"));
    private static final ZeroCurve TODAY = RUN.riskFree().curve();
    private static final List<Map<String, String>> BOOK = List.of(
            TestPolicies.of("reserve=600 years=30 payoutFrom=11 guarantee=0.025 profitShare=0.8", MIX),
            TestPolicies.of("reserve=300 years=12 payoutFrom=1 guarantee=0.01 profitShare=0.9", BONDS, CIR),
            TestPolicies.of("reserve=100 years=20 guarantee=0.035 profitShare=0.65", WALK, G2));

    /** Every scenario is valued on the same inner paths; the worst are then valued again on many more. */
    @Test
    void theScrIsWithinTwoPercentOfANestedSimulation() {
        int innerPaths = Integer.getInteger("nested.paths", 128);
        NestedSimulation nested = new NestedSimulation(RUN, BOOK);
        double[] owed = nested.scenarios().stream()
                .mapToDouble(curve -> nested.owed(curve, innerPaths))
                .toArray();
        double today = nested.owedToday(100_000);
        double[] worst = IntStream.range(0, owed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(scenario -> -owed[scenario]))
                .limit(8)
                .mapToDouble(scenario -> nested.owed(nested.scenarios().get(scenario), 128 * innerPaths) - today)
                .sorted()
                .toArray();
        Figure figure = Engine.figure(RUN, new Portfolio("book", "EUR", positions(BOOK)));
        // Of 1,024 losses, five lie above the 99.5% quantile.
        assertThat(figure.scr()).isCloseTo(worst[worst.length - 6], withinPercentage(2));
        assertThat(figure.value()).isCloseTo(-today, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.06, -0.015, 0.03, 0.25})
    void farFromTodaysCurveTheProxyIsStillTheSimulatedValue(double shift) {
        ZeroCurve shocked = new ZeroCurve(
                TODAY.tenors(),
                TODAY.zeroRates().stream().map(rate -> rate + shift).toList());
        for (Map<String, String> terms : BOOK) {
            BestEstimate expected =
                    BestEstimate.of(TestPolicies.policy(AppraisalMarket.of(RUN), terms), shocked, 8192, 5);
            ModelledInstrument liability = price(terms);
            assertThat(-liability.valueOn(shocked))
                    .isCloseTo(expected.value(), within(4 * expected.standardError() + 0.001 * expected.value()))
                    .isGreaterThanOrEqualTo(-liability.fixedPart().valueOn(shocked));
        }
    }

    @Test
    void theReportedErrorIsTheSizeOfTheSpreadBetweenFits() {
        Map<String, String> terms = TestPolicies.of(FIFTY_YEARS, MIX, HULL_WHITE);
        SummaryStatistics values = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int seed = 1; seed <= 12; seed++) {
            ModelParameters run = DemoRates.run(Settings.DEFAULTS.with("seed", seed));
            ModelledInstrument liability = price(terms, run);
            values.addValue(liability.value());
            errors.addValue(liability.proxyError());
        }
        assertThat(errors.getQuadraticMean() / values.getStandardDeviation()).isBetween(0.7, 3.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.0 / 12, 1})
    void underThePricingMeasureTheProxyIsAMartingale(double elapsed) {
        Policy policy = TestPolicies.policy(
                AppraisalMarket.of(RUN),
                TestPolicies.of(
                        "reserve=100 years=3 guarantee=0.02 profitShare=1 returns.volatility=0.02 returns.bondShare=0.8",
                        "returns.bondYears=10",
                        HULL_WHITE));
        Proxies proxies = new Proxies(TODAY, 1);
        BonusProxy later = proxies.fitted(policy, elapsed);
        UniformRandomProvider random = RandomStreams.of(1, "outer", 0);
        float[] shocks = new float[20_000];
        Normals.fill(random, shocks);
        double[][] factors = policy.rates().startingPaths(shocks.length);
        policy.rates().forwardStep(elapsed, elapsed).apply(factors, shocks, random);
        List<Double> tenors = List.of(Math.max(1 - elapsed, 0.5), 2 - elapsed, 3 - elapsed, 10 - elapsed);
        double[][] logPrices = new double[tenors.size()][shocks.length];
        for (int k = 0; k < tenors.size(); k++) {
            new FittedCurve(policy.rates(), TODAY).logBondPrices(elapsed, tenors.get(k), factors, logPrices[k]);
        }
        SummaryStatistics values = new SummaryStatistics();
        IntStream.range(0, shocks.length)
                .forEach(path -> values.addValue(TODAY.discount(elapsed)
                        * later.value(new ZeroCurve(
                                tenors,
                                IntStream.range(0, tenors.size())
                                        .mapToObj(k -> -logPrices[k][path] / tenors.get(k))
                                        .toList()))));
        double now = proxies.fitted(policy, 0).value(TODAY);
        assertThat(values.getMean())
                .isCloseTo(now, within(4 * values.getStandardDeviation() / Math.sqrt(shocks.length) + 0.005 * now));
    }

    @Test
    void theKernelAcrossPathsIsThePlainSumOnEachCurve() {
        BonusProxy proxy = new Proxies(TODAY, 1)
                .fitted(TestPolicies.policy(AppraisalMarket.of(RUN), TestPolicies.of(FIFTY_YEARS, MIX, G2)), 1);
        double[] tenors = RateModels.dynamics(RUN).tenors();
        float[][] moves = new ScenarioGenerator(RUN).block(0).oneYear().rows(FactorId.rates("EUR"));
        double[] values = new double[Drivers.PATHS];
        proxy.values(tenors, moves, 200, values);
        for (int path = 0; path < 200; path++) {
            assertThat(values[path])
                    .isCloseTo(
                            proxy.value(NestedSimulation.moved(TODAY, tenors, moves, path)), withinPercentage(0.001));
        }
    }

    @Test
    void theRegressionFollowsASkewedReturn() {
        double[] returns = IntStream.range(0, 4096)
                .mapToDouble(i -> 0.97 - 0.03 * Math.log((i + 0.5) / 4096))
                .toArray();
        CallCurve fitted = CallCurve.fitted(returns);
        CallCurve simulated = CallCurve.simulated(returns);
        for (double strike = 0.5; strike < 1.5; strike += 0.0037) {
            double at = strike;
            double payoff = Arrays.stream(returns)
                    .map(gross -> Math.max(gross - at, 0))
                    .average()
                    .orElseThrow();
            assertThat(simulated.call(strike)).isCloseTo(payoff, within(2e-5));
            assertThat(fitted.call(strike)).isCloseTo(payoff, within(1e-4));
        }
    }

    @Test
    void aPolicysValueScalesWithItsNotionalAndDoesNotDependOnItsNeighbours() {
        Position doubled = DemoRates.position("doubled", PositionType.WITH_PROFIT, 1200, null, BOOK.get(0));
        List<Position> book = new ArrayList<>(positions(BOOK));
        book.add(doubled);
        assertThat(new WithProfitPricer()
                        .price(book, PricingMarket.of(RUN), new Warnings())
                        .get(3)
                        .value())
                .isEqualTo(2 * price(BOOK.get(0)).value());
    }

    @Test
    void badTermsNameTheirPosition() {
        assertThatThrownBy(() -> price(TestPolicies.of(FIFTY_YEARS, WALK, "type=loan")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("position policy-0: the terms are of type loan");
    }

    private static ModelledInstrument price(Map<String, String> terms) {
        return price(terms, RUN);
    }

    private static ModelledInstrument price(Map<String, String> terms, ModelParameters run) {
        return (ModelledInstrument) new WithProfitPricer()
                .price(positions(List.of(terms)), PricingMarket.of(run), new Warnings())
                .get(0);
    }

    private static List<Position> positions(List<Map<String, String>> book) {
        return IntStream.range(0, book.size())
                .mapToObj(i -> DemoRates.position(
                        "policy-" + i,
                        PositionType.WITH_PROFIT,
                        Double.parseDouble(Objects.requireNonNull(book.get(i).get("reserve"))),
                        null,
                        book.get(i)))
                .toList();
    }
}
