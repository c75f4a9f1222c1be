package dev.headroom.ingest.market.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import dev.headroom.ingest.market.Markets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables other than the plain layout, whose rows say which series they hold. */
class RowLabelsTest extends FileFixture {
    private static final String TEN_YEARS = "2024-03-28,EUR,risk-free,10y,zero-continuous,2.35";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,tenor,rate                  | 2024-03-28,10y,2.35
            date,bucket,yield                | 2024-03-28,10Y,2.35
            ,Date,variable,value             | 7,2024-03-28,10 Yr,2.35
            Date;D0;Value                    | 2024-03-28;10J;2.35
            Stichtag;Laufzeit;Zinssatz       | 28.03.2024;10 Jahre;2,35
            Date;Maturité;Taux (%)           | 28/03/2024;10 ans;2,35
            Periode;Looptijd in jaren;waarde | 2024-03-28;10;2,35
            FREQ,TENOR,TIME_PERIOD,OBS_VALUE,OBS_STATUS | B,10Y,2024-03-28,2.35,A
            """)
    void theColumnOfTenorsIsFoundByItsHeaderOrItsCells(String header, String row) {
        assertThat(lines(market(header + "\n" + row + "\n", eurZeros()))).containsExactly(TEN_YEARS);
    }

    @Test
    void neitherAFirstRowWithNoRateNorAFootnoteIsTakenForAHeader() {
        String table = "Date;D0;Value\n2024-03-28;1J;\n2024-03-28;10J;2.35\n2024-03-28;E;2.1\nNote: 10y is fitted\n";
        assertThat(lines(market(table, eurZeros()))).containsExactly(TEN_YEARS);
    }

    @Test
    void aWideTableWithAColumnCalledRateStaysWide() {
        assertThat(lines(market("date,10y,rate,comment\n2024-03-28,2.35,4.5,3m high\n", eurZeros())))
                .containsExactly(TEN_YEARS);
    }

    @Test
    void rowsDescribedAsForwardsAreLeftOut() {
        String table = "date,tenor,measure,value\n2024-03-28,5y,Forward rate,2.6\n";
        Markets markets = market(table + "2024-03-28,10y,Spot rate,2.35\n", eurZeros());
        assertThat(lines(markets)).containsExactly(TEN_YEARS);
        assertThat(markets.notes()).anyMatch(note -> note.contains("line 2: left out: not a known series"));
        assertRefused(() -> market(table, eurZeros()), "no rates", "line 2: left out");
        assertThat(lines(market(table, eurZeros("market.columns.measure=ignore"))))
                .hasSize(1);
    }

    @Test
    void aDescriptionGivesTheKindOfQuoteAndTheUnit() {
        String table = "date,rating,tenor,type,unit,value\n2024-03-28,AAA,5y,spread,bp,4\n";
        assertThat(lines(market(table, eurZeros()))).containsExactly("2024-03-28,EUR,AAA,5y,spread,0.04");
    }

    @Test
    void twoSeriesReadAsOneAreSaidOrRefusedUntilTheyAreMapped() {
        String table = "date,tenor,country,yield\n2024-03-28,10y,DE,2.35\n2024-03-28,5y,IT,3.2\n";
        assertThat(market(table, eurZeros()).notes())
                .anyMatch(note -> note.contains("'DE', 'IT' under 'country' were all read as EUR risk-free"));
        String both = table + "2024-03-28,10y,IT,3.7\n";
        assertRefused(() -> market(both, eurZeros()), "line 4", "'DE' and 'IT'", "input.market.columns");

        Markets germany = market(both, eurZeros("market.columns.IT=ignore"));
        assertThat(lines(germany)).containsExactly(TEN_YEARS);
        assertThat(germany.notes()).noneMatch(note -> note.contains("were all read as"));
        assertThat(lines(market(both, eurZeros("market.columns.IT=BBB"))))
                .containsExactly(
                        TEN_YEARS,
                        "2024-03-28,EUR,BBB,5y,zero-continuous,3.2",
                        "2024-03-28,EUR,BBB,10y,zero-continuous,3.7");
    }

    @Test
    void aLoneCurveMayHaveAnyNameButOneOfSeveralNeedsAMapping() {
        String lone = "date,curve,tenor,rate\n2024-03-28,swap,10y,2.35\n";
        assertThat(lines(market(lone, eurZeros()))).containsExactly(TEN_YEARS);
        String several = lone + "2024-03-28,Corporate BBB,5y,3.6\n";
        assertRefused(() -> market(several, eurZeros()), "line 2", "'swap'", "input.market.columns");
        assertThat(lines(market(several, eurZeros("market.columns.swap=risk-free"))))
                .containsExactly(TEN_YEARS, "2024-03-28,EUR,BBB,5y,zero-continuous,3.6");
    }

    @Test
    void aWideTableHasACurveToARowWhereItsCellsSaySo() {
        Markets markets = market("""
                Date,Ccy,Rating,Type,1y,5y,Comment
                2024-03-28,USD,Government,spot,5.0,4.2,
                2024-03-28,USD,Government,forward,4.6,3.9,
                2024-03-28,USD,BBB,spread,0.7,1.1,big change
                """, eurZeros());
        assertThat(lines(markets))
                .containsExactly(
                        "2024-03-28,USD,risk-free,1y,zero-continuous,5",
                        "2024-03-28,USD,risk-free,5y,zero-continuous,4.2",
                        "2024-03-28,USD,BBB,1y,spread,0.7",
                        "2024-03-28,USD,BBB,5y,spread,1.1");
        assertThat(markets.notes())
                .anyMatch(note -> note.contains("line 3: left out"))
                .anyMatch(note -> note.contains("not known to be spot or par rates: 'Comment';"));
    }

    @Test
    void theFlagsSayWhatATextOnEveryRowMeans() {
        String table = "date,currency,curve,quote,10y\n2024-03-28,Euro,Euro area AAA,Mid,2.35\n";
        assertThat(lines(market(table, eurZeros()))).containsExactly(TEN_YEARS);
        assertThat(market(table, eurZeros()).notes())
                .anyMatch(note -> note.contains("'Mid' under 'quote' is not known"));
        assertRefused(() -> market(table), "--currency", "--quote");
        assertRefused(
                () -> market(table + "2024-03-28,Yen,Euro area AAA,Mid,0.75\n", eurZeros()),
                "line 2",
                "'EURO' is not a currency code",
                "input.market.columns");
    }

    @ParameterizedTest
    @CsvSource({"AAA,AAA", "A-,A", "Baa1,BBB", "Ba2,BB", "Caa,CCC"})
    void aGradeOnEveryRowIsNeverLeftToTheFlags(String grade, String curve) {
        assertThat(lines(market("date,rating,5y\n2024-03-28," + grade + ",6.1\n", eurZeros())))
                .containsExactly("2024-03-28,EUR," + curve + ",5y,zero-continuous,6.1");
    }

    @Test
    void aMappedHeaderOutranksTheRowAndAHolidayNeedsNoLabel() {
        String table = "date,ccy,rating,bund\n2024-03-28,EUR,AAA,2.35\n2024-03-29,,,\n";
        assertThat(lines(market(table, settings("market.columns.bund=risk-free 10y zero-continuous"))))
                .containsExactly(TEN_YEARS);
    }

    @Test
    void theRowsOfAWideTableCanBeMapped() {
        String table = "date,country,10y\n2024-03-28,DE,2.35\n2024-03-28,IT,3.7\n";
        assertRefused(() -> market(table, eurZeros()), "line 3", "'DE' and 'IT'", "input.market.columns");
        assertThat(lines(market(table, eurZeros("market.columns.IT=ignore")))).containsExactly(TEN_YEARS);
    }

    @Test
    void aMappingMeantForAnotherFileLeavesThePlainLayoutAlone() {
        assertThat(lines(market(MARKET + TEN_YEARS + "\n", settings("market.columns.10y=BBB 5y"))))
                .containsExactly(TEN_YEARS);
    }
}
