package dev.headroom.ingest.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Position;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoldingsTermsTest extends FileFixture {
    private static final String NAMED = "ISIN,Name,Rating,Currency,Nominal,Coupon,Maturity\n";

    private Position named(String isin, String name, String currency, String... settings) {
        return positions(NAMED + isin + "," + name + ",A," + currency + ",100,2,2033-04-15\n", settings)
                .get(isin);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            XS0000000011, Portugal,                          EUR, exempt
            XS0000000011, Hellenic Republic,                 EUR, exempt
            XS0000000011, BELGIUM KINGDOM OF (GOVERNMENT),   EUR, exempt
            XS0000000011, Republik \u00D6sterreich,          EUR, exempt
            IT0000000011, BUONI POLIENNALI DEL TES,          EUR, exempt
            FR0000000011, FRTR 1 1/4 05/25/34,               EUR, exempt
            XS0000000011, Republic of Poland,                PLN, exempt
            XS0000000011, INTL BK RECON & DEVELOP,           USD, exempt
            XS0000000011, European Stability Mechanism MTN,  EUR, exempt
            GB0000000011, UNITED KINGDOM OF GREAT BRITAIN AND NORTHERN IRELAND, GBP, other-government
            US9128280011, T 2 04/15/33,                      USD, other-government
            XS0000000011, Republic of Poland,                EUR, corporate
            US0000000011, Ecuador,                           USD, corporate
            IE0000000011, Bank of Ireland,                   EUR, corporate
            FR0000000011, Air France,                        EUR, corporate
            DE0000000011, Deutsche Bahn Finance GmbH,        EUR, corporate
            XS0000000011, European Energy A/S,               EUR, corporate
            """)
    void onlyAStateInItsOwnCurrencyOrAListedBodyIsNoCorporate(
            String isin, String name, String currency, String exposure) {
        assertThat(named(isin, name, currency).exposure()).hasToString(exposure);
    }

    @Test
    void aSettingMovesGovernmentsWithTheirCountrysSpread() {
        assertThat(named("IT0000000011", "Italy", "EUR").country()).isEmpty();
        assertThat(named("IT0000000011", "Italy", "EUR", "holdings.sovereignSpreads=true")
                        .country())
                .isEqualTo("IT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "KILN CORP (SUB)",
                "Kiln Corporation EMTN",
                "KILN CORP/THE",
                "The Kiln Corp.",
                "KILN CORP (GREEN) Reg S",
                "KILN CORP SR UNSECURED 04/33 2",
                "KILN CORP (FX-FRN) MTN",
                "2% Kiln Corp 2033",
                "KILN CORP 144A"
            })
    void tagsDoNotSplitAnIssuerButAnotherNameDoes(String name) {
        String rows = NAMED + "X1,KILN CORP,A,EUR,1,2,2033-04-15\nX2," + name
                + ",A,EUR,1,2,2033-04-15\nX3,KILN WATER CORP,A,EUR,1,2,2033-04-15\n";
        assertThat(holdings(rows).report().issuers()).isEqualTo(2);
    }

    @Test
    void anIssuersGroupHoldsForAllItsRows() {
        assertThat(positions("""
                        ISIN,Issuer,Ultimate Parent,Currency,Nominal,Coupon,Maturity
                        X1,Kiln Finance BV,Kiln plc,EUR,1,2,2033-04-15
                        X2,Kiln Finance B.V.,,EUR,1,2,2033-04-15
                        X3,Kiln plc,,EUR,1,2,2033-04-15
                        X4,Loom SA,,EUR,1,2,2033-04-15
                        """).values())
                .extracting(Position::issuer)
                .containsExactly("Kiln plc", "Kiln plc", "Kiln plc", "Loom SA");
    }

    @ParameterizedTest
    @CsvSource({
        "KILN (FXD-FRN),bond",
        "KILN Fixed-to-Floating,bond",
        "KILN FIX/FLOAT,bond",
        "KILN FRN,floater",
        "KILN Floating Rate,floater"
    })
    void aBondThatFloatsOnlyLaterIsFixed(String name, String type) {
        assertThat(named("X1", name, "EUR").type()).hasToString(type);
    }

    @Test
    void aCallIsKeptAndAPerpetualIsRepaidAtItsCall() {
        Holdings holdings = holdings("""
                ISIN,Currency,Nominal,Coupon,Maturity,First Call Date,Call Price
                X1,EUR,100,5,2050-04-15,2030-04-15,101.5
                X2,EUR,100,5,31/12/9999,2029-04-15,
                X3,EUR,100,5,2031-04-15,2031-04-15,
                """);
        assertThat(holdings.portfolio().positions())
                .extracting(position -> String.valueOf(position.maturity()), Position::calls)
                .containsExactly(
                        tuple("2050-04-15", List.of(new DatedAmount(LocalDate.of(2030, 4, 15), 101.5))),
                        tuple("2029-04-15", List.of()),
                        tuple("2031-04-15", List.of()));
        assertThat(holdings.portfolio().warnings()).singleElement().asString().contains("Perpetual");
    }

    @Test
    void theNameOrTheFilesDateSettlesACentury() {
        assertThat(positions("""
                        Holdings as of 28 June 2024
                        Name,Currency,Nominal,Coupon,Maturity,Price
                        A 2% 2117,EUR,1,2,20-Sep-17,60
                        B,EUR,1,1,30-Jun-20,45
                        C,EUR,1,7,30-Jun-20,4
                        D 2% 2125,EUR,1,2,2025-06-30,60
                        """).values())
                .extracting(position -> String.valueOf(position.maturity()))
                .containsExactly("2117-09-20", "2120-06-30", "2020-06-30", "2125-06-30");
    }

    @Test
    void aNameStandsInForTheColumnsOfCouponAndMaturity() {
        assertThat(positions("Name,Currency,Par Value\nKILN 4 1/4 04/15/33,USD,100\n")
                        .values())
                .extracting(Position::issuer, Position::couponPct, position -> String.valueOf(position.maturity()))
                .containsExactly(tuple("KILN", 4.25, "2033-04-15"));
        assertRefused(() -> holdings("Name,Currency,Par Value\nKiln,USD,100\n"), "no maturities");
    }

    @Test
    void sharesFundsPropertyAndDerivativesBecomePositions() {
        Holdings holdings = holdings("""
                Name,Asset Class,Currency,Quantity,Price,Market Value,Coupon,Maturity,Buy Currency,Buy Amount,Sell Currency,Sell Amount
                A Kiln,Common Stock,EUR,50,12,,,,,,,
                B World Index,Mutual Fund,EUR,,,700,,,,,,
                C Quay Street,Real Estate,EUR,,,900,,,,,,
                D Receive fixed pay EURIBOR,Interest Rate Swap,EUR,5000,,10,2.5,2034-04-15,,,,
                E Hedge,FX Forward,,,,-3,,2025-04-15,USD,1000,EUR,920
                F Index future,Futures,EUR,2,5000,0,,2024-12-20,,,,
                """);
        assertThat(holdings.portfolio().positions())
                .extracting(
                        position -> position.type() + " " + position.exposure(),
                        Position::marketValue,
                        Position::notional,
                        Position::strike)
                .containsExactly(
                        tuple("equity type1", 600.0, 0.0, null),
                        tuple("equity type2", 700.0, 0.0, null),
                        tuple("property corporate", 900.0, 0.0, null),
                        tuple("swap corporate", null, 5000.0, null),
                        tuple("fx-forward corporate", null, 1000.0, 0.92));
        assertThat(holdings.report().leftOut())
                .extracting(HoldingsReport.LeftOut::row)
                .containsExactly(7);
    }

    @Test
    void thePlainLayoutGivesItsOptionalColumns() {
        Map<String, Position> positions = positions("""
                id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,sector,country,market_value,value_date,index,end_of_month,calls,effective_date,option_type,exposure
                B,bond,State,BBB,EUR,100,2,1,2033-04-15,,it,,,,false,2030-04-15:101 2028-04-15:102,,,
                C,bond,Kiln SpA,BBB,EUR,100,2,1,2033-04-15,energy,IT,90,,,,,,,
                E,equity,,,EUR,,,,,,,-500,2024-01-31,shares,,,,,strategic-type2
                K,cap,,,EUR,100,2,2,5y,,,,,,,,,,
                S,swaption,,,EUR,100,2,1,30y,,,,,,,,10y,Payer,
                """);
        assertThat(positions.get("B"))
                .extracting(
                        Position::country,
                        Position::endOfMonth,
                        position -> position.calls().get(0).pct())
                .containsExactly("IT", false, 102.0);
        assertThat(positions.get("C"))
                .extracting(Position::sector, Position::country, Position::price)
                .containsExactly("energy", "", 90.0);
        assertThat(positions.get("E"))
                .extracting(
                        Position::issuer,
                        Position::marketValue,
                        Position::valueDate,
                        Position::index,
                        Position::exposure)
                .containsExactly("", -500.0, LocalDate.of(2024, 1, 31), "shares", Exposure.STRATEGIC_TYPE2);
        assertThat(positions.get("K").dayCount()).isEqualTo(DayCount.ACT_360);
        assertThat(positions.get("S"))
                .extracting(Position::effectiveTerm, Position::optionType)
                .containsExactly(Tenor.parse("10y"), "payer");
    }

    @Test
    void aFundIsLookedThroughUnlessItHoldsItselfOrIsUploaded() {
        String header = "id,type,currency,notional,market_value,terms\n";
        file("inner.csv", header + "C,cash,EUR,10,,\n");
        file("outer.csv", header + "I,fund,EUR,,,inner.csv\n");
        String book = header + "F,fund,EUR,,500,outer.csv\nC,cash,EUR,1,,\n";
        assertThat(positions(book)).containsOnlyKeys("C", "F/I/C");
        assertThat(positions(book).get("F/I/C").funds())
                .containsExactly(new FundShare("F", "EUR", 500.0), new FundShare("I", "EUR", null));
        assertThat(holdings(book).portfolio().statement()).isNull();

        assertRefused(
                () -> PortfolioFiles.read("book.csv", book.getBytes(StandardCharsets.UTF_8), settings(), null),
                "line 2",
                "an upload cannot");
        file("inner.csv", header + "O,fund,EUR,,,outer.csv\n");
        assertRefused(() -> holdings(book), "outer.csv holds itself");
    }
}
