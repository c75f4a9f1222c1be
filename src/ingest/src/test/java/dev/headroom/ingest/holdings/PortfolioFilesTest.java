package dev.headroom.ingest.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.StatedValue;
import dev.headroom.testing.SharedData;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioFilesTest extends FileFixture {
    private static final String GOOD = "B1,bond,Alpha,A,EUR,1000,2.5,1,7y\n";
    private static final String FUND = """
            Example Euro Bond Fund
            Fund Holdings as of,"Mar 28, 2024"

            Name,Sector,Asset Class,Market Value,Weight (%),Notional Value,Par Value,ISIN,Price,Currency,Maturity,Coupon (%),Effective Date
            "TOTAL CAPITAL SA 1.5% 2030","Energy","Fixed Income","912,000.00","9.1","912,000.00","1,000,000.00","XS0000000011","90.50","EUR","Mar 15, 2030","1.50","Mar 28, 2024"
            "Total Capital S.A. FRN","Energy","Fixed Income","201,000.00","2.0","201,000.00","200,000.00","XS0000000022","100.10","EUR","Jun 01, 2026","4.41","Mar 28, 2024"
            "FRANCE (REPUBLIC OF)","Treasury","Fixed Income","490,000.00","4.9","490,000.00","500,000.00","FR0000000033","97.00","EUR","May 25, 2033","3.00","Mar 28, 2024"
            "CHILE (REPUBLIC OF)","Sovereign","Fixed Income","95,000.00","1.0","95,000.00","100,000.00","XS0000000044","94.00","EUR","Jan 20, 2029","1.25","Mar 28, 2024"
            "BETA BANK PERP","Banking","Fixed Income","99,000.00","1.0","99,000.00","100,000.00","XS0000000055","99.00","EUR","-","6.00","Mar 28, 2024"
            "EUR CASH","Cash and/or Derivatives","Cash","12,500.50","0.1","12,500.50","12,500.00","-","100.00","EUR","-","0.00","-"
            "EURO-BUND JUN 24","Cash and/or Derivatives","Futures","0.00","0.0","266,000.00","2.00","-","133.00","EUR","Jun 06, 2024","6.00","-"
            "Total","","","1,809,500.50","","","","","","","","",""

            "Holdings are subject to change, and are not advice."
            """;

    @Test
    void thePlainLayoutGivesEveryFieldAndItsDefaults() {
        file("policy.yaml", "guarantee: {rate: 0.03}\nbenefits: [1, 2]\n");
        Holdings holdings = holdings("""
                id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,price,day_count,effective_date,exposure,terms
                B1,bond,Alpha,,EUR,-1000,2.5,2,2031-06-15,98.5,30E/360,2021-06-15,covered,
                B2,bond,State,GOV,EUR,1000,0,0,7y,,,,,
                C1,cash,,,EUR,50,,,,,,,,
                F1,floater,Alpha,A,EUR,1000,0.75,4,3y,,,,,
                L1,liability,,,EUR,700,,,10y,,,,,
                W1,with-profit,,,EUR,300,,,,,,,,policy.yaml
                """);
        List<Position> positions = holdings.portfolio().positions();
        assertThat(holdings.portfolio().id()).isEqualTo("book");
        assertThat(positions.get(0))
                .isEqualTo(new Position(
                        "B1",
                        PositionType.BOND,
                        "Alpha",
                        Rating.UNRATED,
                        "EUR",
                        -1000,
                        2.5,
                        2,
                        Maturity.parse("2031-06-15"),
                        98.5,
                        DayCount.THIRTY_E_360,
                        LocalDate.of(2021, 6, 15),
                        Exposure.COVERED,
                        Map.of()));
        assertThat(positions.get(1))
                .isEqualTo(new Position(
                        "B2",
                        PositionType.BOND,
                        "State",
                        Rating.GOV,
                        "EUR",
                        1000,
                        0,
                        0,
                        Maturity.parse("7y"),
                        null,
                        DayCount.ACT_ACT,
                        null,
                        Exposure.EXEMPT,
                        Map.of()));
        assertThat(positions.get(3).couponPct()).isEqualTo(0.75);
        assertThat(positions.get(4).rating()).isEqualTo(Rating.GOV);
        assertThat(positions.get(5).terms()).isEqualTo(Map.of("guarantee.rate", "0.03", "benefits", "1,2"));
        assertThat(holdings.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1,bond,Beta,A,EUR,1000,2.5,1,7y   | is also at
            B2,bnod,Beta,A,EUR,1000,2.5,1,7y   | the type 'bnod'
            B2,equity,Beta,A,EUR,1000,,,       | needs a market value
            B2,bond,Beta,A-2,EUR,1000,2.5,1,7y | the rating 'A-2'
            B2,fund,Beta,A,EUR,,,,             | portfolio file of its holdings
            B2,bond,Beta,A,EUR,,2.5,1,7y       | notional is blank
            B2,bond,Beta,A,EUR,NaN,2.5,1,7y    | notional 'NaN' is not a number
            B2,bond,Beta,A,EUR,1000,,1,7y      | coupon_pct is blank
            B2,bond,Beta,A,EUR,1000,425,1,7y   | give it in percent
            B2,bond,Beta,A,EUR,1000,2.5,5,7y   | coupons a year
            B2,bond,Beta,A,EUR,1000,2.5,0,7y   | the frequency is 0
            B2,bond,Beta,A,EUR,1000,2.5,1,     | has no maturity
            B2,bond,Beta,A,EUR,1000,2.5,1,7    | neither a date
            B2,bond,Beta, Inc,A,EUR,1000,2.5,1,7y | has 10 cells
            B2,loan,Beta,A,EUR,1000,2.5,1,7y   | YAML file of its terms
            ,bond,Beta,A,EUR,1000,2.5,1,7y     | needs an id
            B2                                 | not a position
            """)
    void aMalformedRowNamesItsFileLineAndCause(String row, String cause) {
        assertRefused(() -> holdings(PORTFOLIO + GOOD + row + "\n"), "book.csv, line 3", cause);
    }

    @Test
    void anEmptyPortfolioTakesTheCurrencyOfTheSettings() {
        assertThat(holdings(PORTFOLIO, "currency=NOK").portfolio()).isEqualTo(new Portfolio("book", "NOK", List.of()));
        assertRefused(() -> holdings(PORTFOLIO), "--currency");
    }

    @Test
    void holdingsThatCannotBeValuedBecomeAWarningOfThePortfolioButHeadingsAndTotalsDoNot() {
        assertThat(holdings(FUND).portfolio().warnings())
                .singleElement()
                .asString()
                .endsWith(
                        "not in this figure: a derivative whose terms are not all given (1 row); no maturity (1 row)");
        assertThat(holdings(FUND.replaceAll(".*(PERP|Futures|1,809,500).*\n", ""))
                        .portfolio()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTripartiteTemplateIsReadByItsNumberedHeadersAndItsCicCodes() {
        String template = """
                4_Portfolio_currency_(B);12_CIC_code_of_the_instrument;14_Identification_code_of_the_instrument;17_Instrument_name;18_Quantity;19_Nominal_amount;21_Quotation_currency_(A);22_Market_valuation_in_quotation_currency_(A);32_Interest_rate_type;33_Coupon_rate;37_Interest_rate_margin;38_Coupon_payment_frequency;39_Maturity_date;46_Issuer_name;59_Credit_quality_step;89_Credit_quality_step_of_the_underlying_asset
                CHF;DE11;DE0000000011;State 2031;;1000000;EUR;990000;Fixed;2.5;;1;2031-02-15;State;9;
                CHF;FR27;FR0000000022;Alpha 2029;;500000;EUR;495000;Fixed;3.1;;2;2029-05-20;Alpha;0;6
                CHF;LU21;XS0000000033;Beta 2028;;200000;EUR;200500;Floating;4.4;0.8;4;2028-01-10;Beta;9;
                CHF;XT71;CASH;Account;;12000;EUR;12000;;;;;;Bank;;
                CHF;DE31;DE0000000044;Gamma;300;;EUR;45000;;;;;;Gamma;;
                CHF;XTD1;IRS1;Payer 2030;;3000000;EUR;-1500;Fixed;2.2;;1;2030-03-01;Bank;2;
                """;

        assertThat(positions(template).values())
                .extracting(
                        Position::id,
                        Position::type,
                        Position::rating,
                        Position::exposure,
                        Position::notional,
                        Position::couponPct,
                        Position::frequency)
                .containsExactly(
                        tuple("CASH", PositionType.CASH, Rating.GOV, Exposure.EXEMPT, 12e3, 0.0, 0),
                        tuple("DE0000000011", PositionType.BOND, Rating.GOV, Exposure.EXEMPT, 1e6, 2.5, 1),
                        tuple("DE0000000044", PositionType.EQUITY, Rating.UNRATED, Exposure.TYPE1, 0.0, 0.0, 0),
                        tuple("FR0000000022", PositionType.BOND, Rating.AAA, Exposure.COVERED, 5e5, 3.1, 2),
                        tuple("IRS1", PositionType.SWAP, Rating.A, Exposure.CORPORATE, -3e6, 2.2, 1),
                        tuple("XS0000000033", PositionType.FLOATER, Rating.UNRATED, Exposure.CORPORATE, 2e5, 0.8, 4));
        assertThat(positions(template.replace('_', ' ').replace(";9;", ";9.0;")))
                .isEqualTo(positions(template));
        assertThat(holdings(template).portfolio().warnings()).isEmpty();
    }

    @Test
    void currenciesUnderAnUnknownHeaderDoNotPassForThePortfolios() {
        String list = "Name,Munt,Nominal,Coupon,Maturity\nAlpha,EUR,1000,2,2031-06-15\nBeta,USD,1000,3,2032-06-15\n";

        assertRefused(() -> holdings(list, "currency=EUR"), "line 1", "'Munt' holds USD", "columns.currency");
        assertRefused(() -> holdings(list, "currency=EUR", "holdings.columns.currency=Munt"), "Beta is in USD");
        assertThat(positions(list, "currency=EUR", "holdings.columns.currency=ignore"))
                .hasSize(2);
        assertThat(positions(list.replace("USD", "EUR"), "currency=EUR")).hasSize(2);
    }

    @Test
    void aFundsExportGivesItsBondsAndCashAndSaysWhatWasLeftOut() {
        Map<String, Position> positions = positions(FUND);
        assertThat(positions.keySet())
                .containsExactly("EUR CASH", "FR0000000033", "XS0000000011", "XS0000000022", "XS0000000044");
        Position bond = positions.get("XS0000000011");
        assertThat(bond.stated()).isEqualTo(new StatedValue(912_000, "EUR"));
        assertThat(bond.toBuilder().stated(null).build())
                .isEqualTo(new Position(
                        "XS0000000011",
                        PositionType.BOND,
                        "TOTAL CAPITAL SA",
                        Rating.UNRATED,
                        "EUR",
                        1e6,
                        1.5,
                        1,
                        Maturity.parse("2030-03-15"),
                        90.5,
                        DayCount.ACT_ACT,
                        null,
                        Exposure.CORPORATE,
                        Map.of()));
        assertThat(positions.get("XS0000000022"))
                .extracting(Position::type, Position::couponPct, Position::issuer)
                .containsExactly(PositionType.FLOATER, 0.0, bond.issuer());
        assertThat(positions.get("FR0000000033").rating()).isEqualTo(Rating.GOV);
        assertThat(positions.get("XS0000000044").rating()).isEqualTo(Rating.UNRATED);
        assertThat(positions.get("EUR CASH").notional()).isEqualTo(12500.5);
        assertThat(String.join("\n", holdings(FUND).notes()))
                .contains(
                        "took 5 of 9 rows",
                        "notional = 'Par Value'",
                        "line 9: left out: no maturity",
                        "line 11: left out: a derivative",
                        "line 12: left out: a total",
                        "line 14: left out: a heading or a footnote");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ISIN;Security Name;PAR Value Local;Currency Local;Interest Rate;Maturity Date;Local Price",
                "ISIN;Libellé;Valeur nominale;Devise;Taux coupon;Date d'échéance;Cours",
                "ISIN;Descrizione;Valore nominale;Divisa;Cedola;Scadenza;Prezzo",
                "ISIN;Descripción;Valor nominal;Moneda;Cupón;Fecha de vencimiento;Precio",
                "ISIN;Omschrijving;Nominale waarde;Valuta;Coupon;Vervaldatum;Koers"
            })
    void otherProvidersHeadersGiveThePositionThatEnglishOnesDo(String header) {
        String row = "\nXS0000000017;Acme 2.5% 2031;2000000;SEK;2,5;15.02.2031;96,25\n";
        assertThat(positions(header + row))
                .hasSize(1)
                .isEqualTo(positions("ISIN;Name;Par Value;Currency;Coupon (%);Maturity;Price" + row));
    }

    @Test
    void aNotionalValueThatRepeatsTheMarketValueIsNotPar() {
        String sheet = "Name,Market Value,Notional Value,Price,Maturity,Coupon\nAlpha,900,900,90,2030-01-15,2\n";
        assertThat(positions(sheet, "currency=EUR").get("Alpha").notional()).isEqualTo(1000);
    }

    @Test
    void aQuantityOfUnitsIsNotPar() {
        String sheet = "Name,Quantity,Market Value,Price,Maturity,Coupon\nAlpha,50,49000,98,2030-01-15,2\n";
        assertThat(positions(sheet, "currency=EUR").get("Alpha").notional()).isEqualTo(50_000);
        assertRefused(
                () -> holdings(sheet.replace("49000", "19000"), "currency=EUR"),
                "'Quantity' does not fit the market values");
    }

    @Test
    void amountsInThousandsAndShortSidesAreApplied() {
        String sheet = "ISIN,Nominal (EUR '000),Long/Short,Maturity,Coupon\nX1,250,Short,2030-01-15,2\n";
        assertThat(positions(sheet).get("X1"))
                .extracting(Position::notional, Position::currency)
                .containsExactly(-250_000.0, "EUR");
    }

    @Test
    void anAmountThatCouldBeReadEitherWayNeedsTheSetting() {
        String sheet = "ISIN;Ccy;Nominal;Maturity;Coupon\nX1;EUR;250.000;2030-01-15;2\n";
        assertRefused(() -> holdings(sheet), "line 2", "'250.000'", "input.decimalMark");
        assertThat(positions(sheet, "decimalMark=comma").get("X1").notional()).isEqualTo(250_000);
        assertThat(positions(sheet.replace(";2\n", ";2,5\n")).get("X1").notional())
                .isEqualTo(250_000);
    }

    @ParameterizedTest
    @CsvSource({
        "AA-,,,AA",
        ",Baa3,,BBB",
        "A+,Baa1,NR,BBB",
        "AAA,Aa1,A,AA",
        "BBB- *-,(P)Ba1,BBB-u,BBB",
        "N/A,WR,-,UNRATED",
        "Aa2/A+/A,,,A",
        "CQS 3,,,BBB",
        ",Caa2,,CCC",
        "D,,,CC",
        "AA (low),,,AA"
    })
    void ofTwoRatingsTheWorseCountsAndOfThreeTheSecondBest(String sp, String moodys, String fitch, Rating expected) {
        String cells = String.join(",", sp == null ? "" : sp, moodys == null ? "" : moodys, fitch == null ? "" : fitch);
        String sheet =
                "ISIN,Ccy,Nominal,Maturity,Coupon,ESG Rating,S&P,Moody's Rating,Fitch\nX1,EUR,100,2030-01-15,2,CCC,"
                        + cells;
        assertThat(positions(sheet).get("X1").rating()).isEqualTo(expected);
    }

    @Test
    void aRatedGovernmentKeepsItsRatingUnlessTheSettingSaysOtherwise() {
        String sheet =
                "ISIN,Sector,Rating,Ccy,Nominal,Maturity,Coupon\nIT0000000011,Government,BBB,EUR,100,2030-01-15,2\n";
        assertThat(positions(sheet).get("IT0000000011"))
                .extracting(Position::rating, Position::exposure)
                .containsExactly(Rating.BBB, Exposure.EXEMPT);
        assertThat(positions(sheet, "holdings.riskFreeGovernments=true")
                        .get("IT0000000011")
                        .rating())
                .isEqualTo(Rating.GOV);
    }

    @Test
    void mappingsNameOtherHeadersTypesAndRatings() {
        String sheet = "Ref,Kind,Grade,Held,Pays,Ends\nX1,K1,prime,100,2,15.01.2030\nX2,K2,,5,,\n";
        assertRefused(() -> holdings(sheet), "no header of holdings", "input.holdings.columns");
        Map<String, Position> positions = positions(
                sheet,
                "currency=USD",
                "holdings.columns.id=Ref",
                "holdings.columns.type=Kind",
                "holdings.columns.rating=Grade",
                "holdings.columns.notional=Held",
                "holdings.columns.coupon_pct=Pays",
                "holdings.columns.maturity=Ends",
                "holdings.types.K1=bond",
                "holdings.types.K2=ignore",
                "holdings.ratings.prime=AA");
        assertThat(positions.values())
                .singleElement()
                .extracting(Position::rating, Position::frequency)
                .containsExactly(Rating.AA, 2);
        assertRefused(() -> settings("holdings.columns.notionel=Held"), "input.holdings.columns.notional");
    }

    @Test
    void lotsOfOneSecurityAreKeptAndOtherCurrenciesCanBeSkipped() {
        String sheet =
                "ISIN,Ccy,Nominal,Maturity,Coupon\nX1,EUR,200,2030-01-15,2\nX1,EUR,100,2030-01-15,2\nX2,USD,1,2030-01-15,2\n";
        assertRefused(() -> holdings(sheet), "position X2 is in USD");
        assertThat(positions(sheet, "holdings.skipOtherCurrencies=true").keySet())
                .containsExactly("X1", "X1 #2");
    }

    @Test
    void aSecondTableWithOtherColumnsIsRefused() {
        String sheet =
                "ISIN,Ccy,Nominal,Maturity,Coupon\nX1,EUR,200,2030-01-15,2\nISIN,Ccy,Coupon,Maturity,Nominal\nX2,EUR,2,2030-01-15,5\n";
        assertRefused(() -> holdings(sheet), "line 3", "a second table");
    }

    @Test
    void aUnitUnderTheHeaderACouponTypeAndADirtyPriceAreHeeded() {
        String sheet =
                "ISIN,Nominal,Maturity,Coupon,Coupon Type,Margin (bp),Price (dirty)\n,EUR '000,,%,,,\nX1,250,2030-01-15,4.4,Floating,65,101\n";
        assertThat(positions(sheet, "currency=EUR").get("X1"))
                .extracting(Position::notional, Position::type, Position::couponPct, Position::price)
                .containsExactly(250_000.0, PositionType.FLOATER, 0.65, 101.0);
    }

    @Test
    void namesSurviveAStrayByteAndACodePageThatIsNamed() {
        byte[] stray = (PORTFOLIO + "B1,bond,Société Générale,A,EUR,1,2,1,7y\n# ?").getBytes(StandardCharsets.UTF_8);
        stray[stray.length - 1] = (byte) 0xE9;
        assertThat(PortfolioFiles.read(file("a.csv", stray), settings())
                        .portfolio()
                        .positions()
                        .get(0)
                        .issuer())
                .isEqualTo("Société Générale");
        byte[] polish = (PORTFOLIO + "B1,bond,Łódź,A,EUR,1,2,1,7y\n").getBytes(Charset.forName("windows-1250"));
        assertThat(PortfolioFiles.read(file("b.csv", polish), settings("encoding=windows-1250"))
                        .portfolio()
                        .positions()
                        .get(0)
                        .issuer())
                .isEqualTo("Łódź");
    }

    @Test
    void theExampleFilesLoad() {
        Path examples = SharedData.projectRoot().resolve("examples");
        assertThat(PortfolioFiles.read(examples.resolve("portfolio.csv"), settings())
                        .notes())
                .isEmpty();
        assertThat(PortfolioFiles.read(examples.resolve("holdings.csv"), settings())
                        .portfolio()
                        .positions())
                .hasSize(6)
                .allMatch(position -> position.rating() == Rating.GOV);
    }

    @Test
    void aGermanStatementLoadsWithItsCashAndWithoutItsTotals() {
        Map<String, Position> positions = positions("""
                ISIN;Bezeichnung;Währung;Nominal;Kupon;Fälligkeit;Kurswert
                XS1;1,125% Alpha Fin. 19/29;EUR;500.000;1,125 %;06.09.2029;460.500,00
                XS2;2,5% Alpha Fin. 20/31;EUR;500.000;2,5 %;06.09.2031;480.000,00
                Summe Anleihen;;;1.000.000;1,8 %;6,5;940.500,00
                ;Kontoguthaben;EUR;;;;12.345,67
                """);
        assertThat(positions.values())
                .flatExtracting(Position::issuer, Position::notional)
                .containsExactly("Kontoguthaben", 12_345.67, "Alpha Fin.", 5e5, "Alpha Fin.", 5e5);
    }
}
