package dev.headroom.quant.market.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against EIOPA's own workbooks, whose rates are rounded to 0.1 bp. */
class SmithWilsonTest {
    @ParameterizedTest
    @CsvSource({"20151231, EUR, Euro", "20151231, NO, Norway", "20221231, EUR, Euro", "20221231, NO, Norway"})
    void findsEiopasAlphaAndCurveFromTheLiquidRates(String date, String code, String country) throws IOException {
        EiopaSheet published = EiopaSheet.read("EIOPA_RFR_" + date + "_Term_Structures.xlsx", "RFR_spot_no_VA");
        EiopaSheet vectors = EiopaSheet.read("EIOPA_RFR_" + date + "_Qb_SW.xlsx", "SW_Qb_no_VA");
        int rates = published.column(2, country);
        int qb = vectors.column(10, code);
        double ufr = published.number(7, rates) / 100;
        double alpha = published.number(8, rates);
        double[] tenors = vectors.numbersFrom(11, qb - 1);
        SmithWilson theirs = new SmithWilson(tenors, vectors.numbersFrom(11, qb), ufr, alpha);

        // Unrounded liquid rates: extrapolation would magnify the rounding of the printed ones.
        List<Double> liquid = Arrays.stream(tenors).boxed().toList();
        ZeroCurve quoted =
                new ZeroCurve(liquid, liquid.stream().map(theirs::zeroRate).toList());
        CurveSettings settings = Settings.DEFAULTS
                .with("curve.extrapolation", "smith-wilson")
                .with("curve.ufr", ufr)
                .section(CurveSettings.class);
        ZeroCurve ours = Curves.shape(LocalDate.EPOCH, quoted, settings).curve();

        assertThat(SmithWilson.fit(quoted, ufr).alpha()).isCloseTo(alpha, within(1e-4));
        for (int years = 1; years <= 150; years++) {
            assertThat(Math.expm1(ours.zeroRate(years)))
                    .as("%d years", years)
                    .isCloseTo(published.number(10 + years, rates), within(1e-5));
        }
    }
}
