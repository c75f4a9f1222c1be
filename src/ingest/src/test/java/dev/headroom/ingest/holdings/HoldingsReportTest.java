package dev.headroom.ingest.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.portfolio.Omission;
import dev.headroom.quant.portfolio.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HoldingsReportTest extends FileFixture {
    private static final String LIST = """
            Valuation as at 31/03/2024
            Name,Currency,Nominal,Coupon,Maturity,Market Value,Yield to Call,Sinking Fund Date
            Kiln plc,EUR,1000,2,15/04/2033,900,2.5,15/04/2028
            Loom SA,EUR,2000,3,15/04/2034,2100,,
            Total industrials,EUR,3000,,,3000,,
            Mast pool,EUR,500,3,,400,,
            * Margin cash,EUR,350,,,350,,
            Total Trust Bank deposit,EUR,250,,,250,,
            Total,,,,,4000,,
            * Pledged,,,,,,,
            """;

    @Test
    void everyRowIsTakenOrLeftOutWithItsValue() {
        HoldingsReport report = holdings(LIST).report();
        assertThat(report)
                .extracting(
                        HoldingsReport::rowsRead,
                        HoldingsReport::positions,
                        HoldingsReport::statedMarketValue,
                        HoldingsReport::fileTotal,
                        HoldingsReport::leftOutShare,
                        HoldingsReport::notional,
                        HoldingsReport::asOf)
                .containsExactly(8, 4, 4000.0, 4000.0, 0.1, 3600.0, LocalDate.of(2024, 3, 31));
        assertThat(report.leftOut())
                .extracting(HoldingsReport.LeftOut::row, HoldingsReport.LeftOut::marketValue)
                .containsExactly(tuple(5, null), tuple(6, 400.0), tuple(9, null), tuple(10, null));
        assertThat(report.byType()).containsEntry("cash", new HoldingsReport.Subtotal(2, 600, 600.0));
    }

    @Test
    void onlyAnUnusedColumnThatBearsOnRiskReachesTheFigure() {
        Holdings holdings = holdings(LIST);
        assertThat(holdings.report().unusedColumns()).containsExactly("Yield to Call", "Sinking Fund Date");
        assertThat(String.join("\n", holdings.portfolio().warnings()))
                .contains("'Sinking Fund Date'")
                .doesNotContain("Yield");
    }

    @Test
    void aListThatIsCutShortOfItsTotalIsFlagged() {
        assertThat(holdings(LIST.replace(",4000,", ",9000,")).portfolio().warnings())
                .anyMatch(warning -> warning.contains("own total is 9,000"));
    }

    @Test
    void aPlainPortfolioHasNoStatementUntilARowIsLeftOut() {
        String book = PORTFOLIO + "B1,bond,Kiln,A,EUR,300,2,1,7y\nR1,repo,Loom,A,EUR,100,2,1,1y\n";
        assertThat(holdings(book.replace("repo", "bond")).portfolio().statement())
                .isNull();
        assertThat(holdings(book, "holdings.types.repo=ignore").portfolio().statement())
                .isEqualTo(new Statement(null, 0.05, List.of(new Omission("EUR", null, 100, true))));
    }

    @Test
    void severalFundsOrDatesAreNotAddedUpUnasked() {
        String funds = """
                Fund Code,Fund Name,Position Date,ISIN,Currency,Nominal,Coupon,Maturity
                F1,Short,2024-03-28,X1,EUR,100,2,2033-04-15
                F2,Long,2024-03-28,X1,EUR,200,2,2033-04-15
                """;
        assertRefused(() -> holdings(funds), "F1 (Short)", "F2 (Long)", "input.holdings.portfolio");
        assertThat(holdings(funds, "holdings.portfolio=long").report().notional())
                .isEqualTo(200);

        String dates = funds.replace("F2,Long,2024-03-28", "F1,Short,2024-06-28");
        assertRefused(() -> holdings(dates), "2024-03-28, 2024-06-28", "input.holdings.date");
        assertThat(holdings(dates, "holdings.date=2024-06-28").report())
                .extracting(HoldingsReport::notional, HoldingsReport::asOf)
                .containsExactly(200.0, LocalDate.of(2024, 6, 28));
    }

    @Test
    void theTwoTablesOfAListOfAssetsAreJoined() {
        Holdings holdings = holdings("""
                Asset ID Code,Quantity,Par amount,Total Solvency II amount,Accrued interest
                C0040,C0130,C0140,C0170,C0180
                ISIN/AT0000000011,,1000,930,10
                ISIN/XS0000000022,,500,515,15
                ISIN/NL0000000033,20,,300,
                Asset ID Code,Item Title,Issuer Name,Country,Currency,CIC,Step,Price,Maturity,Duration
                C0040,C0190,C0200,C0270,C0280,C0290,C0340,C0380,C0390,C0360
                ISIN/XS0000000022,Kiln 3.5% 2031,Kiln BV,NL,EUR,LU21,3,,2031-04-15,6
                ISIN/AT0000000011,Anleihe 1.5% 2033,Bundesfinanzierung,AT,EUR,AT11,1,0.92,2033-04-15,8
                ISIN/NL0000000033,Loom shares,Loom NV,NL,EUR,XL31,,,,
                """);
        assertThat(holdings.report().taken())
                .extracting(
                        HoldingsReport.Line::id,
                        HoldingsReport.Line::exposure,
                        HoldingsReport.Line::couponPct,
                        HoldingsReport.Line::price,
                        HoldingsReport.Line::marketValue)
                .containsExactly(
                        tuple("AT0000000011", "exempt", 1.5, 92.0, 930.0),
                        tuple("NL0000000033", "type2", null, null, 300.0),
                        tuple("XS0000000022", "corporate", 3.5, 100.0, 515.0));
        assertThat(holdings.report().unusedColumns()).containsExactly("C0360");
    }

    @Test
    void theOrderOfTheRowsChangesNoPortfolio() {
        List<String> rows = new ArrayList<>(LIST.lines()
                .filter(row -> !row.matches("Total( ind|,).*|\\* P.*"))
                .toList());
        String version = holdings(String.join("\n", rows)).portfolio().version();
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Collections.shuffle(rows.subList(2, rows.size()), random);
            assertThat(holdings(String.join("\n", rows)).portfolio().version()).isEqualTo(version);
        }
    }
}
