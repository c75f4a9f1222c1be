package dev.headroom.quant.capital.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import dev.headroom.quant.capital.undertaking.HealthBusiness;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.McrBasis;
import dev.headroom.quant.capital.undertaking.NonLifeBusiness;
import dev.headroom.quant.capital.undertaking.OperationalVolumes;
import dev.headroom.quant.capital.undertaking.OwnFundItems;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.RiskMarginBasis;
import dev.headroom.quant.capital.undertaking.SegmentVolumes;
import dev.headroom.quant.capital.undertaking.TaxBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** On the generated markets. Expected values are worked out from the regulation. */
class SolvencyTest {
    private static final LocalDate CALM = DemoMarket.CRISIS.minusWeeks(1);
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 2000);
    private static final List<MarketHistory> MARKETS =
            DemoMarkets.snapshots().stream().collect(Collectors.groupingBy(MarketSnapshot::currency)).values().stream()
                    .map(own -> MarketHistory.of(own, CurveSettings.DEFAULTS))
                    .toList();
    private static final Map<LocalDate, List<CalibratedMarket>> CALIBRATED = new HashMap<>();
    private static final Offset<Double> CENT = within(0.01);

    private static final Position[] ANNUITIES = {
        bond("G", Rating.GOV, 4e6, "15y"),
        bond("A", Rating.A, 3e6, "8y"),
        bond("B", Rating.BBB, 3e6, "7y"),
        Position.builder("L", PositionType.LIABILITY, "EUR")
                .notional(1e7)
                .maturity(Maturity.parse("10y"))
                .build()
    };

    @Test
    void onTheMarketsOwnCurveTheInternalModelIsThePortfoliosScr() {
        Settings settings = SETTINGS.with("solvency.extrapolation", "none");
        Figure figure = Engine.figure(market(settings, CALM, book(ANNUITIES)).parameters(), book(ANNUITIES));

        SolvencyPosition position = position(settings, ANNUITIES);

        assertThat(position.internalModel().current().market().total())
                .isCloseTo(figure.scr(), within(1e-5 * figure.scr()));
        assertThat(position.standardFormula().from2027().market().total())
                .isCloseTo(figure.standardFormula().from2027().total(), within(1.0));
        assertThat(position.inForce().balanceSheet().excess()).isCloseTo(figure.value(), CENT);
    }

    @Test
    void anAdjustmentThatMovesWithSpreadsLowersOnlyTheModelsRequirement() {
        SolvencyPosition constant = position(SETTINGS, ANNUITIES);
        SolvencyPosition moving = position(
                SETTINGS.with("solvency.curves.EUR.vaWeights.A", 0.2).with("solvency.curves.EUR.vaWeights.BBB", 0.2),
                ANNUITIES);

        assertThat(moving.standardFormula()).isEqualTo(constant.standardFormula());
        assertThat(moving.internalModel().current().scr())
                .isLessThan(moving.internalModel().from2027().scr());
        assertThat(moving.internalModel().from2027().scr())
                .isLessThan(0.95 * constant.internalModel().from2027().scr());
    }

    @Test
    void equityFallsByItsClassAndItsTwoGroupsAreJoined() {
        SolvencyPosition position = position(
                SETTINGS.with("capital.standardFormula.symmetricAdjustment", 0.12),
                equity(100, Exposure.TYPE1),
                equity(50, Exposure.STRATEGIC),
                equity(40, Exposure.TYPE2),
                equity(20, Exposure.INFRASTRUCTURE));

        assertThat(position.standardFormula().current().market().equity())
                .isCloseTo(joined(49 + 11, 23.6 + 20 * 0.377), CENT);
        assertThat(position.standardFormula().from2027().market().equity())
                .isCloseTo(joined(51 + 11, 24.4 + 20 * 0.3924), CENT);
        assertThat(position.inForce().market().concentration()).isZero();
    }

    @Test
    void theSymmetricAdjustmentFollowsFromAnIndex() {
        LocalDate end = LocalDate.of(2021, 12, 31);
        List<Double> levels = DemoMarkets.snapshots().stream()
                .filter(day -> day.currency().equals("EUR")
                        && day.date().getYear() > 2018
                        && !day.date().isAfter(end))
                .flatMap(day -> day.levels().stream())
                .filter(level -> level.series().equals(DemoMarkets.SHARES))
                .map(Level::level)
                .toList();
        double adjustment = (levels.get(35)
                                / levels.stream()
                                        .mapToDouble(level -> level)
                                        .average()
                                        .orElseThrow()
                        - 1.08)
                / 2;
        Settings settings = SETTINGS.with("capital.standardFormula.symmetricAdjustmentIndex", DemoMarkets.SHARES)
                .with("capital.standardFormula.figures.equity.corridor", 1);
        Portfolio book = book(equity(100, Exposure.TYPE1));
        Scope scope = Pricers.scope(book);

        Figure figure = Engine.figure(new Calibrator(settings).parameters(scope, MARKETS, end), book);

        assertThat(figure.standardFormula().current().equity()).isCloseTo(39 + 100 * adjustment, within(1e-9));
        assertThat(figure.warnings()).noneMatch(warning -> warning.contains("ymmetric"));
    }

    @Test
    void aForeignAssetLosesAQuarterUnlessALiabilityMatchesIt() {
        Position held = bond("T", Rating.GOV, 1000, "5y").toBuilder()
                .currency("USD")
                .couponPct(0)
                .build();
        Settings settings = SETTINGS.with("solvency.extrapolation", "none");
        SolvencyFigures open = position(settings, held).inForce();

        assertThat(open.market().currency())
                .isCloseTo(0.25 * open.balanceSheet().assets(), CENT);
        assertThat(position(
                                settings,
                                held,
                                held.toBuilder()
                                        .id("L")
                                        .type(PositionType.LIABILITY)
                                        .build())
                        .inForce()
                        .scr())
                .isCloseTo(0, CENT);
    }

    @Test
    void oneBanksChargeIsThreeDeviationsOfItsDefault() {
        Position cash = Position.builder("C", PositionType.CASH, "EUR")
                .notional(1e6)
                .rating(Rating.A)
                .exposure(Exposure.CORPORATE)
                .build();

        assertThat(position(SETTINGS, cash).inForce().counterparty().type1())
                .isCloseTo(3e6 * Math.sqrt(0.0005 * 0.9995), CENT);
        assertThat(position(SETTINGS, cash.withRating(Rating.GOV)).warnings())
                .anyMatch(warning -> warning.contains("no counterparty charge: C"));
    }

    @Test
    void theModulesLeadToTheRatios() {
        Undertaking undertaking = new Undertaking(
                "U",
                "EUR",
                List.of(),
                List.of(),
                new LifeBusiness(Map.of("mortality", 30.0, "longevity", 40.0), ProjectedFlows.NONE, 800, 0),
                HealthBusiness.NONE,
                new NonLifeBusiness(
                        Map.of("fire", new SegmentVolumes(100, 90, 0, 0, 1, false, null, null)),
                        Map.of(),
                        ProjectedFlows.NONE,
                        0),
                new OperationalVolumes(100, 100, 0, 0, 100, 50, 0, false),
                new DiscretionaryBenefits(5, Map.of("life", 0.5)),
                new TaxBasis(0.25, 100, 0),
                new RiskMarginBasis(20.0, List.of()),
                new McrBasis(1, 0, 0, 0),
                new OwnFundItems(0, 40, 0, 0, 0, 10, 0),
                0,
                0);
        Portfolio book = book(Position.cash("C", "EUR", 1000));

        SolvencyFigures figures = Solvency.position(undertaking, book, market(SETTINGS, CALM, book))
                .inForce();

        double bscr = Math.sqrt(30 * 30 + 40 * 40 - 0.5 * 30 * 40 + Math.pow(3 * 0.8 * 8, 2));
        double scr = bscr + (4 + 0.03 * 140) - 5 - 10;
        assertThat(figures.scr()).isCloseTo(scr, CENT);
        assertThat(figures.mcr().linear()).isCloseTo(0.075 * 90 - 0.052 * 5 + 0.021 * 795, CENT);
        assertThat(figures.mcr().total()).isCloseTo(0.45 * scr, CENT);
        assertThat(figures.scrRatio()).isCloseTo((140 - 10 - 10 + scr / 2) / scr, within(1e-9));
        assertThat(figures.life().lapse()).isNull();
    }

    @Test
    void thePathAddsUpToTheMoveAndALimitAlertsOnceEachWay() {
        Portfolio book = book(ANNUITIES);
        SolvencyPosition calm = position(SETTINGS, ANNUITIES);
        SolvencyPosition crisis = Solvency.position(bare(), book, market(SETTINGS, CALM.plusWeeks(9), book));
        List<Double> limit =
                List.of((calm.inForce().scrRatio() + crisis.inForce().scrRatio()) / 2);
        RecentPositions recent = RecentPositions.NONE.then(calm);

        RatioPath path = recent.then(crisis).then(crisis).latest().change();

        assertThat(path.since()).isEqualTo(CALM);
        assertThat(path.from()
                        + path.steps().stream()
                                .mapToDouble(RatioPath.RatioStep::change)
                                .sum())
                .isCloseTo(path.to(), within(1e-9));
        assertThat(recent.alerts(crisis, limit)).extracting(Alert::breached).containsExactly(true);
        assertThat(recent.then(crisis).alerts(crisis, limit)).isEmpty();
        assertThat(recent.then(crisis).alerts(calm, limit))
                .extracting(Alert::breached)
                .containsExactly(false);
    }

    @Test
    void eachPublishedSensitivityMovesWhatItNames() {
        Position shares = equity(1e6, Exposure.TYPE1);
        Portfolio book =
                book(Stream.concat(Stream.of(ANNUITIES), Stream.of(shares)).toArray(Position[]::new));
        SolvencyMarket market =
                market(SETTINGS.with("solvency.curves.EUR.va", 0.002).with("scenarios", 1000), CALM, book);
        BalanceSheet before = Solvency.position(bare(), book, market).inForce().balanceSheet();

        List<BalanceSheet> after = Sensitivity.PUBLISHED.stream()
                .map(one -> one.position(bare(), book, market).inForce().balanceSheet())
                .toList();

        assertThat(after.get(0).bestEstimate() / before.bestEstimate()).isCloseTo(Math.exp(-0.05), within(2e-4));
        assertThat(after.get(1).bestEstimate() / before.bestEstimate()).isCloseTo(Math.exp(0.05), within(2e-4));
        assertThat(after.get(2).bestEstimate()).isEqualTo(before.bestEstimate());
        assertThat(after.get(2).asset(AssetClass.CORPORATE_BONDS) / before.asset(AssetClass.CORPORATE_BONDS))
                .isBetween(0.96, 0.975);
        assertThat(after.get(3).assets()).isCloseTo(before.assets() - 250_000, CENT);
        assertThat(after.get(4).assets()).isCloseTo(before.assets(), CENT);
        assertThat(after.get(5).bestEstimate() / before.bestEstimate()).isBetween(1.019, 1.021);
    }

    private static double joined(double first, double second) {
        return Math.sqrt(first * first + 1.5 * first * second + second * second);
    }

    private static SolvencyPosition position(Settings settings, Position... positions) {
        return Solvency.position(bare(), book(positions), market(settings, CALM, book(positions)));
    }

    /** The settings that these tests vary bear on no calibration, so each date is calibrated once. */
    private static synchronized SolvencyMarket market(Settings settings, LocalDate date, Portfolio book) {
        List<CalibratedMarket> markets = CALIBRATED.computeIfAbsent(
                date,
                key -> new Calibrator(SETTINGS)
                        .markets(Scope.of("EUR", List.of(FactorId.rates("USD"))), MARKETS, date));
        return SolvencyMarket.of(
                Pricers.scope(book),
                markets.stream()
                        .map(market -> new CalibratedMarket(
                                market.currency(),
                                market.asOf(),
                                market.fits(),
                                settings.flatten(),
                                market.programVersion(),
                                market.quotes()))
                        .toList());
    }

    private static Undertaking bare() {
        return new Undertaking("U", "EUR", List.of(), null, null, null, null, null, null, null, null, null, null, 0, 0);
    }

    private static Portfolio book(Position... positions) {
        return new Portfolio("U", "EUR", List.of(positions));
    }

    private static Position bond(String id, Rating rating, double notional, String term) {
        return Position.builder(id, PositionType.BOND, "EUR")
                .rating(rating)
                .exposure(Exposure.CORPORATE)
                .notional(notional)
                .couponPct(3)
                .frequency(1)
                .maturity(Maturity.parse(term))
                .build();
    }

    private static Position equity(double value, Exposure exposure) {
        return Position.builder(exposure.toString(), PositionType.EQUITY, "EUR")
                .exposure(exposure)
                .marketValue(value)
                .build();
    }
}
