package dev.headroom.quant.capital.standard;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.cash;
import static dev.headroom.quant.portfolio.TestPositions.liability;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import dev.headroom.testing.SharedData;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is worked out from the regulation's tables. */
class StandardFormulaTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 6, 28);
    private static final PricingMarket MARKET = PricingMarket.of(Runs.flat(TODAY, Math.log(1.03)));
    private static final Offset<Double> EXACT = within(1e-9);

    @ParameterizedTest
    @CsvSource({
        "1, 3, 5.1, 0.75",
        "10, 3, 4.26, 2.07",
        "1.5, 4, 6.8, 1.2",
        "0.25, 4, 6.8, 1",
        "55, 5, 6.15, 3.775",
        "120, 10, 12, 8",
        "10, 1, 2, 0.69",
        "5, -0.5, 0.5, -0.5"
    })
    void todaysShocks(double years, double ratePct, double upPct, double downPct) {
        assertShocks(InterestShocks.current(Settings.DEFAULTS), years, ratePct, upPct, downPct);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.076, 5.48236, -0.28808",
        "20, 3.209, 4.89125, 1.1045",
        "1, -0.5, 1.335, -1.25",
        "10, -0.5, 0.4, -0.91",
        "13.5, -1, -0.26, -1.0715",
        "30, -1.2, -0.75, -0.893",
        "55, 4, 5.2, 1.535",
        "70, 4, 4.82, 2.3",
        "100, 4, 4.8, 3.2"
    })
    void theShocksFrom2027(double years, double ratePct, double upPct, double downPct) {
        assertShocks(InterestShocks.from2027(Settings.DEFAULTS), years, ratePct, upPct, downPct);
    }

    @Test
    void theBuiltInTableFor2027IsTheReferenceOne() {
        assertThat(SharedData.rows("reference/interest-shocks-2027.csv"))
                .hasSize(50)
                .allSatisfy(row -> {
                    for (int column = 1; column < row.size(); column++) {
                        assertThat(RegulationTables.SHOCKS_2027.at(Double.parseDouble(row.get(0)), column))
                                .isEqualTo(Double.parseDouble(row.get(column)));
                    }
                });
    }

    @Test
    void anExtrapolatedCurveIsExtrapolatedAgainToAShiftedUltimateRate() {
        Settings settings = Settings.DEFAULTS.with("curve.extrapolation", "from-2027");
        ZeroCurve quoted = new ZeroCurve(List.of(1.0, 10.0, 15.0, 20.0), List.of(0.02, 0.025, 0.027, 0.028));
        DatedCurve curve = Curves.shape(TODAY, quoted, settings.section(CurveSettings.class));
        InterestShocks shocks = InterestShocks.from2027(settings);

        assertThat(shocks.risen(curve).zeroRate(20)).isCloseTo(shocks.risen(0.028, 20), EXACT);
        assertThat(shocks.risen(curve).forwardRate(149, 150)).isCloseTo(0.0345, within(1e-6));
        assertThat(shocks.fallen(curve).forwardRate(149, 150)).isCloseTo(0.0315, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "CORPORATE, AAA, 0.3, 0.9",
        "CORPORATE, AA, 5, 5.5",
        "CORPORATE, A, 7, 8.4",
        "CORPORATE, BBB, 10, 20",
        "CORPORATE, BBB, 12, 22",
        "CORPORATE, BB, 20, 46.5",
        "CORPORATE, BB, 20.2, 46.7",
        "CORPORATE, B, 6, 41.7",
        "CORPORATE, CC, 17, 62",
        "CORPORATE, CCC, 99, 100",
        "CORPORATE, UNRATED, 4, 12",
        "CORPORATE, UNRATED, 8, 20.1",
        "CORPORATE, UNRATED, 15, 29.5",
        "CORPORATE, UNRATED, 22, 36.5",
        "CORPORATE, GOV, 10, 0",
        "EXEMPT, BBB, 10, 0",
        "COVERED, AAA, 4, 2.8",
        "COVERED, AA, 8, 6",
        "COVERED, A, 4, 5.6",
        "OTHER_GOVERNMENT, AA, 10, 0",
        "OTHER_GOVERNMENT, A, 10, 8.5",
        "OTHER_GOVERNMENT, A, 12, 9.4",
        "OTHER_GOVERNMENT, CCC, 22, 47.5",
        "OTHER_GOVERNMENT, UNRATED, 4, 12",
        "BANK, UNRATED, 2.7, 11.15",
        "BANK, A, 4, 5.6",
        "DEFAULTED, CCC, 2, 15"
    })
    void spreadStresses(Exposure exposure, Rating rating, double duration, double stressPct) {
        StandardHolding holding = holding(with(bond("B", rating, 1, 0, "1y"), "exposure", exposure));

        assertThat(100 * new SpreadRisk(RuleBook.of(Rules.CURRENT, Settings.DEFAULTS)).stress(holding, duration))
                .isCloseTo(stressPct, EXACT);
    }

    @Test
    void theRiseSetsAnAssetsChargeAndIsUncorrelatedWithSpread() {
        StandardFormula formula = formula(bond("G", Rating.GOV, 100, 0, "3650d"), worth("C", Rating.A, 50, "730d"));

        double two = 50 * Math.pow(1.03, 2);
        double interest = 100 * (Math.pow(1.03, -10) - Math.pow(1.0426, -10)) + 50 - two / Math.pow(1.051, 2);
        double spread = 50 * 0.014 * 2 / Math.sqrt(2);
        double concentration = 0.21 * (50 - 0.03 * (50 + 100 * Math.pow(1.03, -10)));
        assertThat(formula.current().interest()).isCloseTo(interest, EXACT);
        assertThat(formula.current().spread()).isCloseTo(spread, EXACT);
        assertThat(formula.current().concentration()).isCloseTo(concentration, EXACT);
        assertThat(formula.current().total()).isCloseTo(Math.hypot(Math.hypot(interest, spread), concentration), EXACT);
        assertThat(formula.from2027().interest())
                .isCloseTo(100 * (Math.pow(1.03, -10) - Math.pow(1.0495, -10)) + 50 - two / Math.pow(1.0645, 2), EXACT);
    }

    @Test
    void theFallSetsALiabilitysChargeAndIsCorrelatedWithSpread() {
        StandardFormula formula = formula(liability("L", 1000, "7300d"), worth("C", Rating.BBB, 50, "365d"));

        double spread = 50 * 0.025;
        double concentration = 0.27 * 50 * 0.985;
        double today = 1000 * (Math.pow(1.0213, -20) - Math.pow(1.03, -20)) + 50 - 50 * 1.03 / 1.0075;
        double later = 1000 * (Math.pow(1.01, -20) - Math.pow(1.03, -20)) + 50 - 50 * 1.03 / 1.001;
        assertThat(formula.current().total())
                .isCloseTo(
                        Math.sqrt(today * today + spread * spread + today * spread + concentration * concentration),
                        EXACT);
        assertThat(formula.from2027().total())
                .isCloseTo(
                        Math.sqrt(
                                later * later + spread * spread + 0.5 * later * spread + concentration * concentration),
                        EXACT);
    }

    @Test
    void concentrationGoesByIssuerWithTheMeanStepRoundedUp() {
        StandardFormula formula = formula(
                with(worth("A1", Rating.A, 9, "1y"), "issuer", "Group"),
                with(worth("A2", Rating.BBB, 1, "1y"), "issuer", "Group"),
                worth("U", Rating.UNRATED, 5, "1y"),
                worth("Small", Rating.AA, 3, "1y"),
                with(worth("Covered", Rating.AAA, 20, "1y"), "exposure", Exposure.COVERED),
                with(worth("Abroad", Rating.A, 12, "1y"), "exposure", Exposure.OTHER_GOVERNMENT),
                with(worth("Home", Rating.BBB, 50, "1y"), "exposure", Exposure.EXEMPT),
                liability("L", 80, "5y"));

        double squares =
                Math.pow(0.27 * 8.5, 2) + Math.pow(0.73 * 3.5, 2) + Math.pow(0.12 * 5, 2) + Math.pow(0.12 * 9, 2);
        assertThat(formula.current().concentration()).isCloseTo(Math.sqrt(squares), EXACT);
    }

    @Test
    void cashDoesNotDiluteAConcentration() {
        assertThat(formula(worth("C", Rating.A, 50, "1y"), cash(10_000))
                        .current()
                        .concentration())
                .isCloseTo(0.21 * 50 * 0.97, EXACT);
    }

    @Test
    void aDefaultedLoanLeavesTheMarketModuleIn2027() {
        StandardFormula formula = formula(with(worth("D", Rating.CCC, 80, "365d"), "exposure", Exposure.DEFAULTED));

        assertThat(formula.current().spread()).isCloseTo(80 * 0.075, EXACT);
        assertThat(formula.from2027().spread() + formula.from2027().concentration())
                .isZero();
    }

    @Test
    void theFloorOf2027HoldsOnTheExtrapolatedCurve() {
        Settings settings = Settings.DEFAULTS.with("curve.extrapolation", "from-2027");
        ZeroCurve inverted = new ZeroCurve(List.of(1.0, 19.0, 20.0), List.of(0.0, -0.004, -0.012));
        ZeroCurve fallen = InterestShocks.from2027(settings)
                .fallen(Curves.shape(TODAY, inverted, settings.section(CurveSettings.class)));

        assertThat(Math.expm1(fallen.zeroRate(25))).isCloseTo(-0.00893, EXACT);
    }

    @Test
    void aShortPositionOffsetsOnlyItsOwnIssuer() {
        Position held = worth("C", Rating.BBB, 50, "365d");
        Position sold = with(held, "notional", -100.0);

        assertThat(formula(held, sold).current().spread()).isZero();
        assertThat(formula(held, with(sold, "issuer", "Another")).current().spread())
                .isCloseTo(1.25, EXACT);
    }

    @Test
    void aFloaterHasTheSpreadDurationOfAFixedBondAndLittleRateRisk() {
        Position fixed = with(bond("C", Rating.A, 100, 3, "8y"), "price", 100.0);
        StandardFormula.Charges ofFixed = formula(fixed).current();
        StandardFormula.Charges ofFloater = formula(with(with(fixed, "type", PositionType.FLOATER), "couponPct", 0.0))
                .current();

        assertThat(ofFixed.spread()).isCloseTo(7 + 0.7 * ((1 - Math.pow(1.03, -8)) / 0.03 - 5), within(0.01));
        assertThat(ofFloater.spread()).isCloseTo(ofFixed.spread(), within(0.01));
        Position riskFree = with(bond("G", Rating.GOV, 100, 0, "8y"), "type", PositionType.FLOATER);
        assertThat(formula(riskFree).current().interest()).isCloseTo(100 * (1 - 1.03 / 1.051), EXACT);
    }

    @Test
    void settingsReplaceTheTables() {
        Settings settings = Settings.DEFAULTS
                .with("capital.standardFormula.shocks", "1,100,50")
                .with("capital.standardFormula.shocks2027", "1,50,100,50,300, 90,50,100,50,300")
                .with("capital.standardFormula.floor2027", "0,-0.5")
                .with("capital.standardFormula.spread", "0, 0,1, 0,2, 0,3, 0,4, 0,5, 0,6");

        assertShocks(InterestShocks.current(settings), 7, 4, 8, 2);
        assertShocks(InterestShocks.from2027(settings), 70, 4, 7, -0.5);
        assertThat(new SpreadRisk(RuleBook.of(Rules.CURRENT, settings))
                        .stress(holding(worth("C", Rating.A, 1, "1y")), 7))
                .isCloseTo(0.21, EXACT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,70 | each row needs 3", "2,70,75,1,70,65 | row 2: years must rise", "1,0.7,0.75 | not decimals"
            })
    void aMalformedTableIsRefused(String table, String cause) {
        assertThatThrownBy(() -> Settings.DEFAULTS.with("capital.standardFormula.shocks", table))
                .hasMessageContaining(cause);
    }

    private static void assertShocks(
            InterestShocks shocks, double years, double ratePct, double upPct, double downPct) {
        double zeroRate = Math.log1p(ratePct / 100);
        assertThat(100 * Math.expm1(shocks.risen(zeroRate, years))).isCloseTo(upPct, EXACT);
        assertThat(100 * Math.expm1(shocks.fallen(zeroRate, years))).isCloseTo(downPct, EXACT);
    }

    /** A zero-coupon bond of notional 100 with this value. */
    private static Position worth(String id, Rating rating, double value, String maturity) {
        return bond(id, rating, 100, 0, maturity).withPrice(value);
    }

    private static StandardFormula formula(Position... positions) {
        return StandardFormula.of(
                Arrays.stream(positions)
                        .map(position -> holding(position).priced())
                        .toList(),
                Settings.DEFAULTS);
    }

    private static StandardHolding holding(Position position) {
        return StandardHolding.of(PricedPosition.all(
                        new Portfolio("book", position.currency(), List.of(position)), MARKET, new Warnings())
                .get(0));
    }
}
