package dev.headroom.ingest.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import dev.headroom.ingest.InputSettings;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest extends FileFixture {
    /** Twenty days of three tenors; the rate is a function of the day and the tenor's place. */
    private static String history(DoubleBinaryOperator rate) {
        StringBuilder text = new StringBuilder(MARKET);
        for (int day = 0; day < 20; day++) {
            for (int tenor = 0; tenor < 3; tenor++) {
                text.append(String.format(
                        Locale.ROOT,
                        "%s,EUR,risk-free,%dy,zero-annual,%.6f\n",
                        LocalDate.of(2024, 1, 1).plusDays(day),
                        3 + 2 * tenor,
                        rate.applyAsDouble(day, tenor)));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "4.25,0.0425,7,1",
        "4.25,0.0425,19,2",
        "4.25,0.0425,0,0",
        "0.0425,4.25,7,1",
        "4.25,425,19,0",
        "-0.6,-0.006,3,2"
    })
    void oneCellInTheOtherUnitIsRefusedByName(double level, double slip, int day, int tenor) {
        String text =
                history((d, t) -> d == day && t == tenor ? slip : level + 0.01 * (d % 2) * level / Math.abs(level));
        assertRefused(() -> market(text), "line " + (2 + 3 * day + tenor) + ":", "rate_pct");
    }

    @Test
    void aWholeDateOrTenorInTheOtherUnitIsRefusedOrFlagged() {
        assertRefused(() -> market(history((day, tenor) -> day == 5 ? 0.0425 : 4.25)), "line 17", "a hundredth");
        assertRefused(() -> market(history((day, tenor) -> tenor == 1 ? 0.0425 : 4.25)), "line 3", "a hundredth");
        assertThat(market(history((day, tenor) -> day == 19 ? 0.0425 : 4.25))
                        .notes()
                        .get(0))
                .contains("warning", "line 59");
        assertThat(market(history((day, tenor) -> tenor == 2 ? 0.0425 : 4.25))
                        .notes()
                        .get(0))
                .contains("warning", "line 4");
    }

    @Test
    void aWholeFileInDecimalsIsRefusedUntilTheSettingSaysWhich() {
        String decimals = history((day, tenor) -> 0.0425);
        assertRefused(() -> market(decimals), "line 2", "input.unit");
        assertThat(lines(market(decimals, settings("unit=decimal")))).allMatch(line -> line.endsWith(",4.25"));
        assertThat(lines(market(decimals, settings("unit=percent")))).allMatch(line -> line.endsWith(",0.0425"));
    }

    @Test
    void theSettingLeavesAFileThatCannotBeDecimalsAlone() {
        assertThat(lines(market(history((day, tenor) -> 4.25), settings("unit=decimal"))))
                .allMatch(line -> line.endsWith(",4.25"));
    }

    @Test
    void basisPointsAreAskedAboutUnlessTheHeaderNamesThem() {
        InputSettings flags = settings("currency=EUR", "curve=BBB", "quote=spread");
        assertRefused(() -> market("Date,5y\n2024-01-31,125\n", flags), "basis points", "input.unit");
        assertThat(lines(market("Date,5y\n2024-01-31,125\n", flags.with("unit", "bp")))
                        .get(0))
                .endsWith(",1.25");
        assertThat(lines(market("Date,5y (bp)\n2024-01-31,125\n", flags)).get(0))
                .endsWith(",1.25");
    }

    @Test
    void ratesThatWanderAboutZeroRaiseNoAlarm() {
        Random random = new Random(1);
        for (double level : List.of(-0.5, -0.1, 0.0, 0.08)) {
            assertThat(market(history((day, tenor) -> level + 0.02 * tenor + 0.02 * random.nextGaussian()))
                            .notes())
                    .isEmpty();
        }
        assertThat(market(history((day, tenor) -> -0.5)).notes()).isEmpty();
        assertThat(market(history((day, tenor) -> 0.01 + tenor * tenor * 0.5)).notes())
                .isEmpty();
    }

    @Test
    void couponsInDecimalsAreRefusedAndASingleOneIsFlagged() {
        String first = "B1,bond,X,A,EUR,100,0.0425,1,5y\n";
        assertRefused(() -> holdings(PORTFOLIO + first), "line 2", "input.holdings.couponUnit");
        assertThat(positions(PORTFOLIO + first, "holdings.couponUnit=decimal")
                        .get("B1")
                        .couponPct())
                .isEqualTo(4.25);
        assertThat(holdings(PORTFOLIO + first + "B2,bond,X,A,EUR,100,3,1,5y\n").notes())
                .singleElement()
                .asString()
                .contains("line 2", "coupon_pct is below");
        assertThat(holdings(PORTFOLIO + "B1,bond,X,A,EUR,100,0.125,1,5y\nB2,bond,X,A,EUR,100,0.01,1,5y\n")
                        .notes())
                .isEmpty();
    }

    @Test
    void aZeroThatMayStandForAMissingRateIsFlagged() {
        assertThat(market(history((day, tenor) -> day == 5 && tenor == 0 ? 0 : 4.25))
                        .notes())
                .singleElement()
                .asString()
                .contains("line 17", "is 0");
    }

    @Test
    void aCurveIsJudgedWholeThoughOnlyOneHeaderNamesTheUnit() {
        assertThat(lines(market("Date,1Y,10Y (%)\n2024-09-02,0.26,0.92\n", eurZeros("unit=decimal")))
                        .get(0))
                .endsWith(",0.26");
    }

    @Test
    void investmentGradeSpreadsOfAFewDozenAreNotTakenForPercent() {
        String table = "date,AA spread 5y\n2024-01-31,24\n2024-02-29,27\n";
        assertRefused(() -> market(table, eurZeros()), "basis points", "input.unit");
        assertThat(lines(market(table, eurZeros("unit=bp")))).contains("2024-01-31,EUR,AA,5y,spread,0.24");
        assertThat(lines(market(table.replace("AA", "B"), eurZeros()))).contains("2024-01-31,EUR,B,5y,spread,24");
    }
}
