package dev.headroom.quant.market.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    private static Quote quote(CurveName curve, String tenor, QuoteKind kind, double ratePct) {
        return new Quote(curve, Tenor.parse(tenor), kind, ratePct);
    }

    @Test
    void annualParRatesFollowTheTextbookRecursion() {
        double[] parPct = {-0.4, 0.1, 0.9, 1.6, 2.0};
        ZeroCurve curve = Bootstrap.curve(IntStream.range(0, parPct.length)
                .mapToObj(i -> quote(CurveName.RISK_FREE, (i + 1) + "y", QuoteKind.PAR_ANNUAL, parPct[i]))
                .toList());
        double annuity = 0;
        for (int i = 0; i < parPct.length; i++) {
            double discount = (1 - parPct[i] / 100 * annuity) / (1 + parPct[i] / 100);
            assertThat(curve.discount(i + 1)).isCloseTo(discount, within(1e-12));
            annuity += discount;
        }
    }

    @Property(seed = "2", tries = 50)
    void aFlatCurveIsTheSameInEveryKindOfQuote(@ForAll @IntRange(min = -150, max = 2000) int basisPoints) {
        double rate = basisPoints / 1e4;
        double annual = 100 * Math.expm1(rate);
        double semiannual = 200 * Math.expm1(rate / 2);
        ZeroCurve curve = Bootstrap.curve(List.of(
                quote(CurveName.RISK_FREE, "3m", QuoteKind.ZERO_CONTINUOUS, 100 * rate),
                quote(CurveName.RISK_FREE, "6m", QuoteKind.PAR_SEMIANNUAL, semiannual),
                quote(CurveName.RISK_FREE, "2y", QuoteKind.ZERO_ANNUAL, annual),
                quote(CurveName.RISK_FREE, "5y", QuoteKind.ZERO_SEMIANNUAL, semiannual),
                quote(CurveName.RISK_FREE, "10y", QuoteKind.PAR_ANNUAL, annual),
                quote(CurveName.RISK_FREE, "30y", QuoteKind.PAR_SEMIANNUAL, semiannual)));
        assertThat(curve.zeroRates()).allSatisfy(zero -> assertThat(zero).isCloseTo(rate, within(1e-11)));
    }

    @Test
    void parYieldsOfAConstantSpreadGiveThatSpreadBack() {
        ZeroCurve base = new ZeroCurve(List.of(1.0, 4.0, 10.0), List.of(0.01, 0.025, 0.04));
        List<Quote> yields = Stream.of(3, 7, 10)
                .map(years -> {
                    double annuity = IntStream.rangeClosed(1, 2 * years)
                            .mapToDouble(half -> base.discount(half / 2.0) * Math.exp(-0.015 * half / 2) / 2)
                            .sum();
                    double par = (1 - base.discount(years) * Math.exp(-0.015 * years)) / annuity;
                    return quote(CurveName.A, years + "y", QuoteKind.PAR_SEMIANNUAL, 100 * par);
                })
                .toList();
        assertThat(Bootstrap.over(base, yields).zeroRates())
                .allSatisfy(spread -> assertThat(spread).isCloseTo(0.015, within(1e-11)));
    }

    @Test
    void aParRateThatNoCurveCanGiveIsRefusedByName() {
        List<Quote> quotes = List.of(
                quote(CurveName.RISK_FREE, "20y", QuoteKind.PAR_ANNUAL, 1),
                quote(CurveName.RISK_FREE, "30y", QuoteKind.PAR_ANNUAL, 40));
        assertThatThrownBy(() -> Bootstrap.curve(quotes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("30y");
    }
}
