package dev.headroom.streaming.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void datesAreIsoAndLabelsAreText() {
        Quote quote = new Quote(CurveName.RISK_FREE, Tenor.parse("6m"), QuoteKind.PAR_ANNUAL, 3.25);

        assertThat(Json.line(new MarketSnapshot("EUR", LocalDate.of(2024, 2, 29), List.of(quote))))
                .isEqualTo("""
                        {"currency":"EUR","date":"2024-02-29","quotes":\
                        [{"curve":"risk-free","tenor":"6m","quote":"par-annual","ratePct":3.25}],"levels":[],"volatilities":[]}""");
    }

    @Test
    void aFitIsOneFlatObject() {
        ModelFit fit = new ModelFit(
                "lmm",
                NamedValues.EMPTY.with("monthlyEigenvalues", new double[] {2, 1}),
                NamedValues.EMPTY.with("intensity", 0.5),
                NamedValues.EMPTY.with("estimator", "robust"),
                List.of("short history"));

        assertThat(Json.line(fit)).isEqualTo("""
                {"model":"lmm","monthlyEigenvalues":[2.0,1.0],"intensity":0.5,"estimator":"robust",\
                "warnings":["short history"]}""");
    }

    @Test
    void numbersHaveTheShortestDigitsOnEveryJvm() {
        // Java 17's Double.toString gives 1.9999999999999998E23.
        assertThat(Json.line(Double.parseDouble("2e23"))).isEqualTo("2.0E23");
    }
}
