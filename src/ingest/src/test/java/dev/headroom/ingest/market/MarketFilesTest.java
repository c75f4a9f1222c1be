package dev.headroom.ingest.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarketFilesTest extends FileFixture {
    private static final String GOOD = "2024-01-31,EUR,risk-free,1y,zero-continuous,3.1\n";

    @Test
    void severalCurrenciesAreOrderedByDateAndNeedNoNotes() {
        Markets markets =
                market(MARKET + "2024-02-01,USD,A,5y,spread,0.8\n2024-02-01,EUR,risk-free,6m,par-annual,3\n" + GOOD);
        assertThat(lines(markets))
                .containsExactly(
                        GOOD.strip(), "2024-02-01,EUR,risk-free,6m,par-annual,3", "2024-02-01,USD,A,5y,spread,0.8");
        assertThat(markets.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2024-02-30,EUR,risk-free,1y,zero-continuous,3 | not a day of the calendar
            soon,EUR,risk-free,1y,zero-continuous,3       | 'soon' is not a date
            2024-02-01,EURO,risk-free,1y,zero-continuous,3 | 'EURO' is not a currency
            2024-02-01,EUR,swap,1y,zero-continuous,3      | the curve 'swap' is not one of
            2024-02-01,EUR,BBB+,1y,spread,1               | the curve 'BBB+' is not one of
            2024-02-01,EUR,risk-free,ten,zero-continuous,3 | 'ten' is not a tenor
            2024-02-01,EUR,risk-free,1y,forward,3         | the quote 'forward' is not one of
            2024-02-01,EUR,risk-free,1y,spread,3          | cannot be quoted as a spread
            2024-02-01,EUR,risk-free,1y,zero-continuous,3.1x | '3.1x' is not a number
            2024-02-01,EUR,risk-free,1y,zero-continuous,Infinity | is not a number
            2024-02-01,EUR,risk-free,1y,zero-continuous,#DIV/0! | is not a number
            2024-02-01,EUR,risk-free,1y,zero-continuous,3,1 | has 7 cells
            2024-02-01,EUR,risk-free,1y                   | has 4 cells
            2024-02-01,EUR,"risk-free,1y,zero-continuous,3 | quotation mark
            2024-01-31,EUR,risk-free,12m,zero-continuous,3.2 | line 2; keep one
            2024-02-0                                     | not a day of the calendar
            """)
    void aMalformedRowNamesItsFileLineAndCause(String row, String cause) {
        assertRefused(() -> market(MARKET + GOOD + "\n" + row + "\n"), "market.csv, line 4", cause);
    }

    @Test
    void aMissingRateIsLeftOutAndSaid() {
        Markets markets = market(MARKET + GOOD + "2024-02-01,EUR,risk-free,1y,zero-continuous,n/a\n");
        assertThat(lines(markets)).containsExactly(GOOD.strip());
        assertThat(markets.notes()).singleElement().asString().endsWith("line 3: left out: no rate");
    }

    @Test
    void filesWithNothingToReadAreRefused() {
        assertRefused(() -> market(""), "is empty");
        assertRefused(() -> market(MARKET), "no rates");
        assertRefused(() -> market("date,currency,curve,quote,rate_pct\n"), "no column 'tenor'");
        assertRefused(() -> market("<!DOCTYPE html><html>"), "web page");
        assertRefused(() -> MarketFiles.read(List.of(directory.resolve("absent.csv")), settings()), "no such file");
    }

    @Test
    void theLaterOfTwoFilesWinsAndTheConflictIsSaid() {
        Path first = file("first.csv", MARKET + GOOD + GOOD.replace("1y", "2y"));
        Path second = file("second.csv", MARKET + GOOD.replace("3.1", "3.2") + GOOD.replace("1y", "2y"));
        Markets markets = MarketFiles.read(List.of(first, second), settings());
        assertThat(lines(markets))
                .extracting(line -> line.substring(line.length() - 3))
                .containsExactly("3.2", "3.1");
        assertThat(markets.notes()).singleElement().asString().contains("replaces 1 different", "first.csv, line 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"10y", "10yr", "10 Yr", "ecb_10y", "CMT_120M", "EUR10Y", "10-year", "Y10", "10 Jahre", "9Y12M"})
    void aTenorIsFoundInAHeader(String header) {
        assertThat(lines(market("Date," + header + "\n2024-01-31,2.5\n", eurZeros())))
                .containsExactly("2024-01-31,EUR,risk-free,10y,zero-continuous,2.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"T10Y2Y", "5y5y", "fwd_5y", "1-3y", "y_0_25y", "real 5y", "5y discount factor", "CPI"})
    void aColumnOfSomethingElseIsLeftOutByName(String header) {
        Markets markets = market("Date,10y," + header + "\n2024-01-31,2.5,1.1\n", eurZeros());
        assertThat(lines(markets)).hasSize(1);
        assertThat(markets.notes()).anyMatch(note -> note.contains("left out") && note.contains(header));
    }

    @Test
    void whatAFileDoesNotSayIsAskedForAtOnce() {
        assertRefused(() -> market("Date,10y\n2024-01-31,2.5\n"), "--currency", "--curve", "--quote");
        assertRefused(() -> market("Date,1,2,5\n2024-01-31,2.5,2.6,2.7\n", eurZeros()), "input.market.columns");
    }

    @Test
    void headersAndGroupNamesOutrankTheFlags() {
        String sheet = ",Government,,BBB,\nDate,2y,5y,2y,5y\n2024-01-31,2.5,2.6,3.5,3.7\n";
        assertThat(lines(market(sheet, eurZeros())))
                .containsExactly(
                        "2024-01-31,EUR,risk-free,2y,zero-continuous,2.5",
                        "2024-01-31,EUR,risk-free,5y,zero-continuous,2.6",
                        "2024-01-31,EUR,BBB,2y,zero-continuous,3.5",
                        "2024-01-31,EUR,BBB,5y,zero-continuous,3.7");
    }

    @Test
    void twoColumnsOfOneSeriesNeedAMapping() {
        String sheet = "Date,bid 5y,ask 5y\n2024-01-31,2.5,2.6\n";
        assertRefused(() -> market(sheet, eurZeros()), "'bid 5y' and 'ask 5y'", "input.market.columns");
        assertThat(lines(market(sheet, eurZeros("market.columns.bid 5y=ignore"))))
                .singleElement()
                .asString()
                .endsWith("2.6");
        assertThat(lines(market(sheet, eurZeros("market.columns.ask 5y=AA spread bp"))))
                .containsExactly("2024-01-31,EUR,AA,5y,spread,0.026");
        assertRefused(() -> eurZeros("market.columns.ask 5y=AA sprd"), "'sprd'");
    }

    @Test
    void aBadDateIsNeverTakenForAHeaderOrAFootnote() {
        assertRefused(() -> market("Date,5y\nyesterday,2.5\n2024-01-31,2.6\n", eurZeros()), "line 2", "not a date");
        assertRefused(() -> market("Date,5y\n2024-01-31,2.6\n,2.5\n", eurZeros()), "line 3", "not a date");
        assertRefused(
                () -> market("Date,2y,5y\n2024-01-31,2.6,2.7\nDate,5y,7y\n2024-02-01,2.7,2.8\n", eurZeros()), "line 3");
    }

    @Test
    void datesThatCouldBeReadEitherWayNeedTheSetting() {
        String sheet = "Date,5y\n03/04/2024,2.5\n";
        assertRefused(() -> market(sheet, eurZeros()), "line 2", "'03/04/2024'", "input.dateOrder");
        assertThat(lines(market(sheet, eurZeros("dateOrder=month-first"))).get(0))
                .startsWith("2024-03-04");
        assertThat(lines(market(sheet + "15/04/2024,2.6\n", eurZeros("dateOrder=month-first")))
                        .get(0))
                .startsWith("2024-04-03");
        assertRefused(() -> market(sheet + "15/04/2024,2.6\n04/16/2024,2.6\n", eurZeros()), "line 4", "line 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024/3/31",
                "20240331",
                "31.03.2024",
                "3/31/24",
                "31-Mar-24",
                "31 March 2024",
                "Mar 31, 2024",
                "31MAR2024",
                "31. März 2024",
                "Sunday, March 31, 2024",
                "2024-03-31T00:00:00+01:00",
                "3/31/2024 12:00:00 AM",
                "45382",
                "2024-03",
                "2024M03",
                "Mar 2024"
            })
    void aDateIsReadInItsCommonSpellings(String date) {
        assertThat(lines(market("Date;5y\n" + date + ";2.5\n", eurZeros())).get(0))
                .startsWith("2024-03-31,");
    }

    @Test
    void tenorsMayRunDownAndDatesAcross() {
        assertThat(lines(market("Maturity (years),2024-01-31,2024-02-29\n0.5,3.1,3.2\n2,2.5,\n", eurZeros())))
                .containsExactly(
                        "2024-01-31,EUR,risk-free,6m,zero-continuous,3.1",
                        "2024-01-31,EUR,risk-free,2y,zero-continuous,2.5",
                        "2024-02-29,EUR,risk-free,6m,zero-continuous,3.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,6,24\n2024-01-31,3.6,2.7\n",
                "tenor,2024-01-31\n6,3.6\n24,2.7\n",
                "date,maturity,yield\n2024-01-31,6,3.6\n2024-01-31,24,2.7\n"
            })
    void tenorsThatAreBareNumbersNeedTheirUnit(String table) {
        assertRefused(() -> market(table, eurZeros()), "input.market.tenorUnit");
        assertThat(lines(market(table, eurZeros("market.tenorUnit=months"))))
                .containsExactly(
                        "2024-01-31,EUR,risk-free,6m,zero-continuous,3.6",
                        "2024-01-31,EUR,risk-free,2y,zero-continuous,2.7");
    }

    @Test
    void aUnitOfTenorsInTheFileOutranksTheSetting() {
        assertThat(lines(market("Maturity (years),6\n2024-01-31,2.4\n", eurZeros("market.tenorUnit=months"))))
                .containsExactly("2024-01-31,EUR,risk-free,6y,zero-continuous,2.4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"date,5y\n2024-01-31,2.4\n", "tenor,2024-01-31\n5y,2.4\n", "date,tenor,rate\n2024-01-31,5y,2.4\n"
            })
    void aTableTitledAsForwardsIsRefusedInEveryLayout(String table) {
        assertThat(lines(market("Spot rates\n" + table, eurZeros()))).hasSize(1);
        assertRefused(() -> market("Instantaneous forward rates\n" + table, eurZeros()), "by its title");
    }

    @Test
    void aMonthInSixDigitsIsReadAndATableWithNoDatesIsToldSo() {
        assertThat(lines(market(",12 m\n196106,2.9\n", eurZeros())))
                .containsExactly("1961-06-30,EUR,risk-free,1y,zero-continuous,2.9");
        assertRefused(() -> market("Run,Step,1y\n1961,6,2.9\n", eurZeros()), "no dates were found");
    }

    @Test
    void theEcbApiGivesItsSpotRatesAlone() {
        String key = "YC.B.U2.EUR.4F.G_N_A.SV_C_YM.";
        String download = "KEY,FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE\n" + key + "SR_1Y6M,B,EUR,2024-01-31,2.7\n" + key
                + "IF_1Y,B,EUR,2024-01-31,2.2\n" + key + "BETA0,B,EUR,2024-01-31,1.2\n";
        assertThat(lines(market(download))).containsExactly("2024-01-31,EUR,risk-free,18m,zero-continuous,2.7");
    }

    @Test
    void publishersCodesSayWhatAColumnHolds() {
        assertThat(lines(market("observation_date,DGS3MO,DFII10,T10Y2Y\n2024-01-31,5.4,1.7,-0.3\n")))
                .containsExactly("2024-01-31,USD,risk-free,3m,par-semiannual,5.4");
        assertThat(lines(market("Date, ZC025YR, ZC100YR,\n2024-01-31, 0.0495, 0.046,\n")))
                .containsExactly(
                        "2024-01-31,CAD,risk-free,3m,zero-continuous,4.95",
                        "2024-01-31,CAD,risk-free,1y,zero-continuous,4.6");
        String code = "BBSIS.D.I.ZST.ZI.EUR.S1311.B.A604.R10XX.R.A.A._Z._Z.A";
        String bundesbank =
                ";" + code + ";" + code + "_FLAGS\nEinheit;Prozent;\n2024-01-30;.;Kein Wert\n2024-01-31;2,24;\n";
        assertThat(lines(market(bundesbank))).containsExactly("2024-01-31,EUR,risk-free,10y,zero-annual,2.24");
    }

    @Test
    void aMonthlyAverageIsNotKnownBeforeItsMonthEnds() {
        assertThat(lines(market("DATE,GS10\n2024-02-01,4.21\n")).get(0)).startsWith("2024-02-29,USD");
    }

    @ParameterizedTest
    @CsvSource({
        "a_5y,A",
        "5y A,A",
        "EUR B 5y,B",
        "Baa 5y,BBB",
        "5y % p.a.,risk-free",
        "AAA 5y,risk-free",
        "Tenor 5y,risk-free"
    })
    void aLoneLetterIsARatingOnlyWhereItStandsAsOne(String header, String curve) {
        assertThat(lines(market(",A history\nDate," + header + "\n2024-01-31,2.5\n", eurZeros()))
                        .get(0))
                .contains("," + curve + ",5y,");
    }

    @Test
    void everyRateIsTheNumberThatItsDigitsSpell() {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("Date,5y\n");
        List<Double> rates = new ArrayList<>();
        for (int day = 0; day < 2000; day++) {
            String rate = String.format(Locale.ROOT, "%." + random.nextInt(18) + "f", 2 + 9 * random.nextDouble());
            text.append(LocalDate.of(2020, 1, 1).plusDays(day) + "," + rate + "\n");
            rates.add(Double.valueOf(rate));
        }
        Markets markets = market(text.toString(), eurZeros());
        assertThat(markets.snapshots().stream()
                        .map(snapshot -> snapshot.quotes().get(0).ratePct()))
                .isEqualTo(rates);
        assertThat(market(MARKET + String.join("\n", lines(markets))).snapshots())
                .isEqualTo(markets.snapshots());
    }
}
