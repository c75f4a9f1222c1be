package dev.headroom.ingest.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelTablesTest extends FileFixture {
    private static final String LEVELS = "date,currency,series,kind,level\n";

    @Test
    void levelsAndQuotesOfOneDateMakeOneSnapshotAndWhatIsWrittenReadsBack() {
        Markets markets = MarketFiles.read(
                List.of(
                        file(
                                "a.csv",
                                LEVELS
                                        + "2026-03-31,eur,usd,FX,0.8697\n2026-03-31,EUR,\"shares, large\",equity,307.051\n2026-04-30,EUR,cpi,cpi,\n"),
                        file(
                                "b.csv",
                                MARKET
                                        + "2026-03-31,EUR,sovereign:it,10y,spread,0.05\n2026-03-31,EUR,real,10y,zero-annual,0.1\n")),
                settings());
        assertThat(markets.snapshots()).hasSize(1);
        assertThat(lines(markets))
                .containsExactly(
                        "2026-03-31,EUR,real,10y,zero-annual,0.1",
                        "2026-03-31,EUR,sovereign:IT,10y,spread,0.05",
                        LEVELS.strip(),
                        "2026-03-31,EUR,\"shares, large\",equity,307.051",
                        "2026-03-31,EUR,USD,fx,0.8697");
        assertThat(market(MARKET + String.join("\n", lines(markets))).snapshots())
                .isEqualTo(markets.snapshots());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-31,EUR,shares,equity,0     | above 0
            2026-03-31,EUR,shares,equity,-4    | above 0
            2026-03-31,EUR,shares,equity,4%    | percentage
            2026-03-31,EUR,shares,equity,many  | not a number
            2026-03-31,EUR,shares,gold,4       | equity, property, fx, cpi
            2026-03-31,EUR,,equity,4           | name of its series
            2026-03-31,EUR,EUR,fx,1            | no rate
            2026-03-31,EUR,dollar,fx,1         | such as USD
            2026-03-31,euro,shares,equity,4    | currency code
            2026-02-27,EUR,shares,equity,6     | keep one
            2026-03-31,EUR,shares,equity,4,120 | 6 cells
            """)
    void aBadRowIsRefusedByItsLine(String row, String cause) {
        assertRefused(() -> market(LEVELS + "2026-02-27,EUR,shares,equity,5\n" + row), "line 3", cause);
    }

    @Test
    void aLaterFileReplacesALevelAndSaysSo() {
        Markets markets = MarketFiles.read(
                List.of(
                        file("a.csv", LEVELS + "2026-03-31,EUR,cpi,cpi,100"),
                        file("b.csv", LEVELS + "2026-03-31,EUR,cpi,cpi,101")),
                settings());
        assertThat(lines(markets)).containsExactly("2026-03-31,EUR,cpi,cpi,101");
        assertThat(markets.notes()).singleElement().asString().contains("replaces 1 different level");
    }

    @Test
    void referenceRatesAreInvertedAndEndedCurrenciesLeftOut() {
        assertThat(lines(market("Date,USD,JPY,CYP,\n2026-03-31,1.25,160,N/A,\n")))
                .containsExactly("2026-03-31,EUR,JPY,fx,0.00625", "2026-03-31,EUR,USD,fx,0.8");
        assertThat(lines(market("DATE,usd,Remarks\n2026-03-31,1.25,checked\n")))
                .containsExactly("2026-03-31,EUR,USD,fx,0.8");
        assertRefused(() -> market("Date,USD,JPY\n2026-03-31,0.8,0.00625\n"), "not the ECB's");
        assertRefused(() -> market("Date,USD,JPY\n2026-03-31,0,160\n"), "line 2", "above 0");
    }

    @Test
    void aFredCodeNamesTheCurrencyFirst() {
        assertThat(lines(market("observation_date,DEXUSUK,DEXSZUS\n2024-01-02,1.262,0.85\n2024-01-03,.,\n")))
                .containsExactly("2024-01-02,CHF,USD,fx,0.85", "2024-01-02,USD,GBP,fx,1.262");
    }

    @Test
    void aMonthlyOrQuarterlyValueMovesToTheEndOfItsPeriod() {
        assertThat(lines(market(
                        "DATE,CP0000EZ19M086NEST\n2024-01-01,123.600\n2024-02-01,124.370\n",
                        settings("currency=EUR", "kind=cpi"))))
                .containsExactly(
                        "2024-01-31,EUR,CP0000EZ19M086NEST,cpi,123.6", "2024-02-29,EUR,CP0000EZ19M086NEST,cpi,124.37");
        assertThat(lines(market(
                        "DATE,QDEN628BIS\n2023-10-01,150\n2024-01-01,151\n",
                        settings("currency=EUR", "kind=property", "series=houses"))))
                .containsExactly("2023-12-31,EUR,houses,property,150", "2024-03-31,EUR,houses,property,151");
        assertRefused(() -> market("DATE,CPIAUCNS\n2024-01-01,308.4\n2024-02-01,310.3\n"), "--currency", "--kind");
    }

    @Test
    void aPriceDownloadGivesItsAdjustedCloseAndSaysSo() {
        String prices =
                "Date,Open,Close,Adj Close,Volume\n2024-01-02,1,\"4,800.5\",\"4,700.25\",10\n2024-01-03,null,null,null,null\n";
        Markets markets = market(prices, settings("currency=USD", "kind=equity", "series=shares"));
        assertThat(lines(markets)).containsExactly("2024-01-02,USD,shares,equity,4700.25");
        assertThat(markets.notes()).anyMatch(note -> note.contains("Adj Close"));
        assertRefused(() -> market(prices, settings("currency=USD")), "--kind", "--series");
    }

    @Test
    void theFlagsForADownloadOfLevelsLeaveFilesOfRatesAsTheyAre() {
        for (String rates : List.of(
                "DATE,DGS10\n2024-01-02,3.95\n",
                "date,2y,10y\n2024-01-02,3,4\n",
                "date,tenor,rate\n2024-01-02,5y,3\n")) {
            assertThat(market(rates, eurZeros("kind=equity")).snapshots())
                    .isEqualTo(market(rates, eurZeros()).snapshots());
        }
        assertThat(lines(market("Date,Close\n2024-01-02,3.95\n", eurZeros("market.columns.Close=10y"))))
                .containsExactly("2024-01-02,EUR,risk-free,10y,zero-continuous,3.95");
    }

    @Test
    void aSovereignCurveNeedsACountry() {
        assertRefused(() -> market(MARKET + "2026-03-31,EUR,sovereign:UK,10y,spread,1\n"), "line 2", "ISO code");
        assertRefused(
                () -> market(MARKET + "2026-03-31,EUR,real,10y,spread,1\n"), "line 2", "cannot be quoted as a spread");
    }
}
