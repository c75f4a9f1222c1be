package dev.headroom.quant.models.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.HullWhite;
import java.util.List;
import org.junit.jupiter.api.Test;

class BondPriceTest {
    @Test
    void underHullWhiteAPriceIsLognormal() {
        double speed = 0.1;
        ModelFit fit = new ModelFit(
                "hull-white",
                GaussianFactors.of(speed, 0.01).parameters(),
                NamedValues.EMPTY,
                NamedValues.EMPTY,
                List.of());
        ZeroCurve curve = ZeroCurve.flat(0.02);

        BondPrice price = BondPrice.inAYear(new HullWhite().dynamics(fit, curve), curve, 1, 50_000)
                .get(9);

        double deviation = 0.01 * Math.sqrt(-Math.expm1(-2 * speed) / (2 * speed)) * -Math.expm1(-10 * speed) / speed;
        double mean = curve.discount(10) * Math.exp(deviation * deviation / 2);
        double error = mean * deviation / Math.sqrt(50_000);
        assertThat(price.mean()).isCloseTo(mean, within(4 * error));
        assertThat(price.deviation()).isCloseTo(mean * Math.sqrt(Math.expm1(deviation * deviation)), within(4 * error));
        // A quantile this far out has 3.2 times the mean's standard error.
        assertThat(price.low()).isCloseTo(curve.discount(10) * Math.exp(-2.1701 * deviation), within(13 * error));
        assertThat(price.high()).isCloseTo(curve.discount(10) * Math.exp(2.1701 * deviation), within(13 * error));
    }
}
