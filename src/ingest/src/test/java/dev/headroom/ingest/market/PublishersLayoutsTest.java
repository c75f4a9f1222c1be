package dev.headroom.ingest.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The publishers' layouts with invented rates, so that they are guarded where the real downloads are absent. */
class PublishersLayoutsTest extends FileFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE,IUDBEDR,IUDMNZC~02 Jan 2025,4.75,4.61             | 2025-01-02,GBP,risk-free,10y,zero-continuous,4.61
            DATE,IUDSNPY~02 Jan 2025,4.21                          | 2025-01-02,GBP,risk-free,5y,par-semiannual,4.21
            observation_date,BAMLH0A2HYB,BAMLH0A2HYBEY~2025-01-02,2.9,7.3 | 2025-01-02,USD,B,4y,spread,2.9
            observation_date,DGS10~2025-01-02,4.5~2025-01-03,      | 2025-01-02,USD,risk-free,10y,par-semiannual,4.5
            Unit:,Percent~Time Period,RIFLGFCY02_N.B~2025-01-02,4.2~2025-01-03,ND | 2025-01-02,USD,risk-free,2y,par-semiannual,4.2
            Title,Zero-coupon yield~Series ID,FZCY250D~02-Jan-2025,3.9 | 2025-01-02,AUD,risk-free,30m,zero-continuous,3.9
            DATE,TIME PERIOD,Spot rate (YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_5Y)~2025-01-02,02 Jan 2025,2.1 | 2025-01-02,EUR,risk-free,5y,zero-continuous,2.1
            """)
    void aSeriesCodeSaysWhatItsColumnHolds(String text, String line) {
        assertThat(lines(market(text.replace('~', '\n')))).containsExactly(line);
    }

    @Test
    void anIndexHasAnAssumedTenorThatAMappingReplaces() {
        String text = "observation_date,BAMLC0A4CBBB,BAMLC0A0CM\n2025-01-02,1.1,0.9\n";
        assertThat(String.join("\n", market(text).notes())).contains("7y is assumed", "'BAMLC0A0CM'");
        assertThat(lines(market(text, settings("market.columns.BAMLC0A4CBBB=5y"))))
                .containsExactly("2025-01-02,USD,BBB,5y,spread,1.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Month,5y~2023,12,2.5~2024,2,2.6",
                "Monat;Jahr;5y~Dez;2023;2,5~Feb;2024;2,6",
                "Year,Month,Day,5y~2023,12,31,2.5~2024,2,29,2.6"
            })
    void columnsOfYearsAndMonthsMakeADate(String text) {
        assertThat(lines(market(text.replace('~', '\n'), eurZeros())))
                .containsExactly(
                        "2023-12-31,EUR,risk-free,5y,zero-continuous,2.5",
                        "2024-02-29,EUR,risk-free,5y,zero-continuous,2.6");
    }

    @Test
    void aListWithoutAmountsIsRefused() {
        assertRefused(
                () -> holdings(
                        "ISIN_CODE,ISSUER_NAME_,MATURITY_DATE_,COUPON_RATE_*\nXS1,Kiln,16/07/2029,1.75\n",
                        "currency=EUR"),
                "line 1",
                "no amounts");
    }
}
