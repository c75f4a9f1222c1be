package dev.headroom.ingest.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.StatedValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldingsAmountsTest extends FileFixture {
    private Position only(String text, String... settings) {
        return assertThat(holdings(text, settings).portfolio().positions())
                .singleElement()
                .actual();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nominal,Market Value                       | 2000000,1700000         | 2000000 | 85
            Face Value,Units,Price                     | 1000,70,85              | 70000   | 85
            Face Value,Quantity,Price                  | 1000,70,850             | 70000   | 85
            Nominal,Quantity,Price                     | 70000,70,85             | 70000   | 85
            Nominal,Quantity,Price,Market Value        | 1000,100,85,85000       | 100000  | 85
            Nominal,Quantity,Price,Market Value        | 100000,100,85,85000     | 100000  | 85
            Quantity,Denomination,Price                | 70,1000,85              | 70000   | 85
            Quantity,Price,Market Value                | 70,85,59500             | 70000   | 85
            Quantity,Price                             | 70000,85                | 70000   | 85
            Nominal,Price,Market Value                 | 70000,0.85,59500        | 70000   | 85
            Par Value,Current Face,Price               | 100000,70000,85         | 70000   | 85
            Par Value,Pool Factor,Price                | 100000,0.5,85           | 50000   | 85
            Nominal,Dirty Market Value,Accrued Interest | 100000,87000,2000      | 100000  | 85
            Nominal,Market Value,Accrued Interest      | 100000,85000,2000       | 100000  | 85
            """)
    void theFaceAndThePriceComeFromWhicheverColumnsThereAre(String headers, String cells, double face, double price) {
        Position bond = only("Name,Ccy,Coupon,Maturity," + headers + "\nKiln plc,EUR,2.5,2033-04-15," + cells);
        assertThat(bond.notional()).isEqualTo(face);
        assertThat(bond.price()).isCloseTo(price, within(1e-9));
    }

    @Test
    void amountsThatCouldBeOfOneUnitOrOfAllNeedASetting() {
        String both = "Name,Ccy,Coupon,Maturity,Nominal,Units\nKiln,EUR,2,2033-04-15,100000,100\n";
        assertRefused(() -> holdings(both), "one unit or of all", "input.holdings.columns.units");
        assertThat(only(both, "holdings.columns.units=Units").notional()).isEqualTo(1e7);
        assertThat(only(both, "holdings.columns.units=ignore").notional()).isEqualTo(1e5);

        String count = "Name,Ccy,Coupon,Maturity,Units\nKiln,EUR,2,2033-04-15,40\n";
        assertRefused(() -> holdings(count), "may count bonds", "input.holdings.denomination");
        assertThat(only(count, "holdings.denomination=1000").notional()).isEqualTo(40_000);
    }

    @Test
    void aDirtyValueLosesTheInterestThatHasAccruedByTheFilesDate() {
        Position bond = only("""
                6_Valuation_date,17_Instrument_name,19_Nominal_amount,21_Quotation_currency_(A),22_Market_valuation_in_quotation_currency_(A),33_Coupon_rate,39_Maturity_date
                2024-10-15,Kiln,100000,EUR,102000,4,2033-04-15
                """);
        assertThat(bond.price()).isCloseTo(100, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"Index Ratio,1.2", "Inflation Compensation,20000", "Market Value,108000"})
    void anIndexRatioComesFromItsColumnTheCompensationOrTheValue(String header, String cell) {
        Holdings holdings = holdings("Name,Ccy,Coupon,Maturity,Nominal,Price," + header
                + "\nKiln index-linked,EUR,1,2033-04-15,100000,90," + cell);
        assertThat(holdings.report().taken())
                .extracting(HoldingsReport.Line::type, HoldingsReport.Line::notional, HoldingsReport.Line::indexRatio)
                .containsExactly(tuple("inflation-bond", 1e5, 1.2));
        assertThat(holdings.report().statedMarketValue()).isCloseTo(108_000, within(1e-6));
    }

    @Test
    void aCentralBanksListGivesTreasuriesOfEachKindAndCountsItsPoolsAsLeftOut() {
        Holdings holdings = holdings("""
                "As Of Date","CUSIP","Security Type","Security Description","Maturity Date","Issuer","Spread (%)","Coupon (%)","Current Face Value","Par Value","Inflation Compensation"
                "2024-05-15","'912797AA1'","Bills",,"2024-09-12",,,,,"1000",
                "2024-05-15","'91282CAA2'","NotesBonds",,"2031-02-15",,,"1.5",,"4000",
                "2024-05-15","'91282CAB3'","FRNs",,"2026-01-31",,"0.2",,,"500",
                "2024-05-15","'912810AA4'","TIPS",,"2040-02-15",,,"2",,"1500","600"
                "2024-05-15","'3140AAAA5'","MBS","UMBS 2% 03/51",,,,,"3000",,
                """);
        assertThat(holdings.portfolio().currency()).isEqualTo("USD");
        assertThat(holdings.report().taken())
                .extracting(
                        HoldingsReport.Line::type,
                        HoldingsReport.Line::couponPct,
                        HoldingsReport.Line::indexRatio,
                        HoldingsReport.Line::rating)
                .containsExactly(
                        tuple("bond", 0.0, null, "GOV"),
                        tuple("inflation-bond", 2.0, 1.4, "GOV"),
                        tuple("bond", 1.5, null, "GOV"),
                        tuple("floater", 0.2, null, "GOV"));
        assertThat(holdings.report())
                .extracting(
                        HoldingsReport::leftOutShare,
                        HoldingsReport::issuers,
                        HoldingsReport::statedMarketValue,
                        HoldingsReport::asOf)
                .containsExactly(0.3, 1, null, LocalDate.of(2024, 5, 15));
    }

    @Test
    void valuesInThePortfoliosCurrencyAreNotTakenForTheHoldingsOwn() {
        Map<String, Position> positions = inEuros("""
                Name,Asset Class,Currency,Nominal,Coupon,Maturity,Price,Market Value
                Kiln,Bond,EUR,1000,2,2033-04-15,90,905
                Loom,Bond,SEK,10000,2,2033-04-15,90,815
                Mast,Equity,SEK,50,,,200,900
                """);
        assertThat(positions.get("Loom"))
                .extracting(Position::notional, Position::price, Position::stated)
                .containsExactly(1e4, 90.0, new StatedValue(815, "EUR"));
        assertThat(positions.get("Mast").funds()).containsExactly(new FundShare("Mast", "EUR", 900.0));
    }

    @Test
    void aPriceThatWasConvertedWithItsValueIsNotUsed() {
        Position yen = inEuros("""
                Name,Market Value,Par Value,Price,Currency,Maturity,Coupon (%),Market Currency
                Kiln,905,1000,90,EUR,2033-04-15,2,EUR
                Loom,551,100000,0.55,EUR,2033-04-15,1,JPY
                """).get("Loom");
        assertThat(yen)
                .extracting(Position::currency, Position::price, Position::funds)
                .containsExactly("JPY", null, List.of(new FundShare("Loom", "EUR", 551.0)));
    }

    @Test
    void valuesThatFollowTheWeightsAcrossCurrenciesNeedTheirCurrencyNamed() {
        String shares =
                "Name,Asset Class,Currency,Market Value,Weight\nKiln,Equity,EUR,600,60\nLoom,Equity,SEK,400,40\n";
        assertRefused(() -> inEuros(shares), "input.holdings.valueCurrency");
        assertThat(inEuros(shares, "holdings.valueCurrency=USD").get("Loom").stated())
                .isEqualTo(new StatedValue(400, "USD"));
        assertThat(inEuros(shares.replace("400", "4500")).get("Loom").marketValue())
                .isEqualTo(4500);
    }

    @ParameterizedTest
    @CsvSource({"Euro,EUR", "\u20AC,EUR", "US Dollar,USD", "Pounds Sterling,GBP", "Schweizer Franken,CHF", "RMB,CNY"})
    void aCurrencyMayBeInWords(String written, String code) {
        assertThat(only("Name,Nominal,Coupon,Maturity,Currency\nKiln,100,2,2033-04-15," + written)
                        .currency())
                .isEqualTo(code);
    }

    private Map<String, Position> inEuros(String text, String... settings) {
        return PortfolioFiles.read(file("book.csv", text), settings(settings), "EUR").portfolio().positions().stream()
                .collect(Collectors.toMap(Position::id, position -> position));
    }
}
