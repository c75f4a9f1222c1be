package dev.headroom.quant.pricing.withprofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledBonusesTest {
    @ParameterizedTest
    @ValueSource(floats = {0.6f, 0.8f, 1.3f, 1.6f, 2.2f})
    void theParabolaIsCloseToAProxyFittedAtThatLevel(float level) {
        ZeroCurve curve = ZeroCurve.flat(0.025);
        GaussianFactors rates = GaussianFactors.of(0.03, 0.008);
        Policy given = TestPolicies.policy(
                TestPolicies.market(curve, 1000),
                TestPolicies.of(
                        "reserve=100 years=30 guarantee=0.025 profitShare=0.8",
                        TestPolicies.MIX,
                        TestPolicies.HULL_WHITE));
        Function<GaussianFactors, Policy> under =
                model -> new Policy(given.schedule(), given.profitShare(), given.fund(), model);
        Proxies proxies = new Proxies(curve, 1);
        double[] tenors = {1};
        float[][] moves = {{-0.02f, 0, 0.02f}};
        double[] values = new double[3];
        double[] expected = new double[3];

        proxies.fitted(under.apply(rates), 1).values(tenors, moves, 3, values);
        ScaledBonuses.fitted(given, rates, proxies, Horizon.ONE_YEAR)
                .move(tenors, moves, new float[] {level - 1, level - 1, level - 1}, 3, values);

        proxies.fitted(under.apply(rates.scaled(level)), 1).values(tenors, moves, 3, expected);
        for (int path = 0; path < values.length; path++) {
            assertThat(values[path]).isCloseTo(expected[path], withinPercentage(0.5));
        }
    }
}
