package dev.headroom.quant.market.hold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteLedgerTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 6, 3);

    private final QuoteLedger ledger = new QuoteLedger("EUR", CurveSettings.DEFAULTS, HoldSettings.DEFAULTS);

    @ParameterizedTest
    @ValueSource(doubles = {2, 2.7, 5, 9.9})
    void aRateThatIsTenTimesTooLargeHoldsItsWholeSnapshotAfterAnyGap(double rate) {
        for (int gap : new int[] {1, 31, 3_000}) {
            QuoteLedger own =
                    ledgerOf(curve(0, rate, rate), curve(gap, rate, 10 * rate).revisedBy(level(gap, 100)));

            assertThat(own.history().dates()).containsExactly(day(0));
            assertThat(own.ticks()).singleElement().matches(HeldTick::whole);
        }
    }

    @Test
    void aHeldTickNamesTheQuoteAndItsLastValue() {
        add(curve(0, 3, 2.71), curve(1, 3, 27.3));

        assertThat(ledger.ticks().get(0).message())
                .isEqualTo(
                        "The snapshot EUR/2024-06-04 is held: EUR/2024-06-04/risk-free/10y is 27.3%, against 2.71% on 2024-06-03");
    }

    @Test
    void aJumpOfAPointInEveryRateAndThreeInEverySpreadIsTaken() {
        add(curve(0, -0.5, 0.1)
                .revisedBy(quote(0, CurveName.BBB, 1))
                .revisedBy(quote(0, CurveName.sovereign("IT"), 0.2)));
        add(curve(1, 0.5, 1.1)
                .revisedBy(quote(1, CurveName.BBB, 4))
                .revisedBy(quote(1, CurveName.sovereign("IT"), 3.2)));

        assertThat(ledger.ticks()).isEmpty();
    }

    @Test
    void aSlipIsHeldOnTheFirstDateAndAtANewTenor() {
        MarketSnapshot slipped = new MarketSnapshot("EUR", day(0), List.of(rate(30, 31)));

        assertThat(ledgerOf(curve(0, 3, 3).revisedBy(slipped)).history().dates())
                .isEmpty();
        assertThat(ledgerOf(curve(-1, 3, 3), slipped).history().dates()).containsExactly(day(-1));
    }

    @Test
    void aCrashIsTakenOnceTheNextDateAgreesButNotInHindsight() {
        add(curve(0, 3, 3), curve(1, 9, 9), curve(2, 9.5, 9.2));

        assertThat(ledger.history().dates()).containsExactly(day(0), day(1), day(2));
        assertThat(ledger.history().knownOn(day(1)).dates()).containsExactly(day(0));
        assertThat(ledger.history().knownOn(day(2))).isSameAs(ledger.history());
    }

    @Test
    void aSlipStaysOutWhenTheNextDateAgreesWithTheLastGoodOneUntilItIsConfirmed() {
        add(curve(0, 3, 3), curve(1, 3, 30), curve(2, 3.1, 3.1));
        assertThat(ledger.history().dates()).containsExactly(day(0), day(2));

        ledger.confirm(day(1));
        assertThat(ledger.history().dates()).contains(day(1));
    }

    @Test
    void aNextDateWithoutTheSuspectTenorBearsNothingOut() {
        add(curve(0, 3, 3), curve(1, 3.2, 30), new MarketSnapshot("EUR", day(2), List.of(rate(1, 3.2))));

        assertThat(ledger.history().dates()).containsExactly(day(0), day(2));
    }

    @Test
    void aCorrectionReplacesAHeldQuoteAndAHeldRevisionLeavesTheGoodOneStanding() {
        add(curve(0, 3, 3), curve(1, 3, 31), curve(1, 3, 3.1));
        assertThat(ledger.ticks()).isEmpty();

        add(curve(1, 3.05, 32));
        assertThat(ledger.ticks()).hasSize(1);
        assertThat(ledger.history().snapshot(day(1))).contains(curve(1, 3, 3.1));
    }

    @Test
    void aSlipInACurveThatArrivesTenorByTenorHoldsAllOfIt() {
        add(curve(0, 3, 3), level(1, 100));
        curve(1, 3, 30).quotes().forEach(quote -> add(new MarketSnapshot("EUR", day(1), List.of(quote))));

        assertThat(ledger.history().snapshot(day(1))).contains(level(1, 100));
    }

    @Test
    void aConfirmationDoesNotCoverALaterSlip() {
        add(curve(0, 3, 3), curve(1, 8, 8));
        ledger.confirm(day(1));
        add(curve(1, 8.2, 8.1));
        assertThat(ledger.ticks()).isEmpty();

        add(curve(1, 8.2, 81));
        assertThat(ledger.history().snapshot(day(1))).contains(curve(1, 8.2, 8.1));
    }

    @Test
    void settingsConfirmADateOrTurnTheCheckOff() {
        List<MarketSnapshot> crash = List.of(curve(0, 3, 3), curve(1, 9, 9));
        for (Map<String, String> keys :
                List.of(Map.of("market.hold", "false"), Map.of("market.confirmed", "eur/2024-06-04"))) {
            HoldSettings settings = Settings.DEFAULTS.with(keys).section(HoldSettings.class);

            assertThat(QuoteLedger.of(crash, CurveSettings.DEFAULTS, settings)
                            .history()
                            .dates())
                    .hasSize(2);
        }
    }

    @Test
    void anyOtherSeriesIsHeldAlone() {
        List<BiFunction<Integer, Double, MarketSnapshot>> kinds = List.of(
                QuoteLedgerTest::level,
                QuoteLedgerTest::swaption,
                (day, value) -> quote(day, CurveName.REAL, value),
                (day, value) -> quote(day, CurveName.sovereign("IT"), value));
        for (BiFunction<Integer, Double, MarketSnapshot> kind : kinds) {
            QuoteLedger own = ledgerOf(
                    curve(0, 3, 3).revisedBy(kind.apply(0, 1.5)), curve(1, 3, 3).revisedBy(kind.apply(1, 15.0)));

            assertThat(own.ticks()).singleElement().matches(tick -> !tick.whole());
            assertThat(own.history().snapshot(day(1))).contains(curve(1, 3, 3));
        }
    }

    @Test
    void aStepInALevelIsNeverDropped() {
        add(level(0, 100), level(1, 45), level(2, 4_500), level(3, 450_000), level(4, 451_000));

        assertThat(ledger.history().dates()).hasSize(5);
    }

    @Test
    void aFactorThatGoesWithoutATickSaysSoEvenThroughAnInverseRate() {
        for (int day = 0; day < 3; day++) {
            double value = day == 1 ? 15 : 1.5;
            add(
                    curve(day, 3, 3),
                    level(day, value),
                    swaption(day, 50 * value),
                    quote(day, CurveName.REAL, value),
                    quote(day, CurveName.sovereign("IT"), value));
            add(new MarketSnapshot(
                    "EUR", day(day), List.of(), List.of(new Level("USD", LevelKind.FX, value)), List.of()));
        }
        List<FactorId> factors = Stream.of(
                        "EUR/equity/shares", "EUR/swaption-volatility", "EUR/real", "EUR/sovereign/IT", "USD/fx/EUR")
                .map(FactorId::parse)
                .toList();
        MarketHistory dollar = MarketHistory.of(
                List.of(new MarketSnapshot("USD", day(2), curve(2, 3, 3).quotes())), CurveSettings.DEFAULTS);

        ModelParameters parameters = new Calibrator(Settings.DEFAULTS)
                .parameters(Scope.of("USD", factors), List.of(ledger.history(), dollar), day(2));

        assertThat(factors)
                .allSatisfy(factor -> assertThat(
                                parameters.fit(factor).orElseThrow().fit().warnings())
                        .filteredOn(warning -> warning.matches("EUR/2024-06-04/\\S+ is left out.*"))
                        .hasSize(1));
    }

    @Test
    void anEarlyDateWaitsForAPersonOrForItsTrueQuotes() {
        add(curve(0, 3, 3));
        ledger.add(curve(90, 3, 3).revisedBy(level(90, 5)), true);
        ledger.add(curve(91, 3, 3), true);
        assertThat(ledger.history().dates()).containsExactly(day(0));

        ledger.confirm(day(91));
        add(curve(90, 3.1, 3.1));
        assertThat(ledger.history().dates()).hasSize(3);
        assertThat(ledger.history().snapshot(day(90))).contains(curve(90, 3.1, 3.1));
    }

    @ParameterizedTest
    @CsvSource({
        "*,0",
        "risk-free,3",
        "Risk-Free/120m,5",
        "shares,5",
        "equity/shares,5",
        "bbb,5",
        "volatility,5",
        "volatility/swaption/5y/10y,5",
        "equity,6",
        "risk-free/7y,6",
        "B,6",
        "volatility/cap,6"
    })
    void aNameRetractsWhatItCovers(String name, int left) {
        add(curve(0, 3, 3), level(0, 100), quote(0, CurveName.BBB, 1), swaption(0, 80));

        ledger.retract(day(0), List.of(name));

        assertThat(Reading.of(ledger.history().snapshot(day(0)).orElse(null))).hasSize(left);
    }

    @Test
    void aBadNameRetractsNothing() {
        add(curve(0, 3, 3));

        assertThatThrownBy(() -> ledger.retract(day(0), List.of("*", "risk-free/ten")))
                .hasMessageContaining("not a tenor");
        assertThat(ledger.history().dates()).hasSize(1);
    }

    @Test
    void reviewingAfterEachChangeDecidesAsOneReviewOfTheResultDoes() {
        Random random = new Random(7);
        int held = 0;
        for (int step = 0; step < 2_000; step++) {
            int day = random.nextInt(25);
            double slip = random.nextInt(4) == 0 ? 10 : 1;
            switch (random.nextInt(12)) {
                case 0, 1, 2 ->
                    ledger.retract(
                            day(day),
                            List.of(List.of("*", "risk-free/10y", "shares").get(random.nextInt(3))));
                case 3 -> ledger.confirm(day(day));
                case 4, 5, 6 -> add(level(day, slip * (100 + random.nextInt(9))));
                default -> ledger.add(curve(day, 3, slip * (3 + random.nextDouble())), random.nextInt(20) == 0);
            }
            QuoteLedger fresh = new QuoteLedger("EUR", CurveSettings.DEFAULTS, HoldSettings.DEFAULTS);
            ledger.dates().values().forEach(fresh::put);

            assertThat(ledger.ticks()).isEqualTo(fresh.ticks());
            assertThat(snapshots(ledger)).isEqualTo(snapshots(fresh));
            held += ledger.ticks().size();
        }
        assertThat(held).isGreaterThan(2_000);
    }

    @Test
    void noDateOfTheDemoIsHeld() {
        assertThat(ledgerOf(DemoMarket.snapshots().toArray(MarketSnapshot[]::new))
                        .ticks())
                .isEmpty();
    }

    private static List<MarketSnapshot> snapshots(QuoteLedger ledger) {
        MarketHistory history = ledger.history();
        return history.dates().stream()
                .map(date -> history.snapshot(date).orElseThrow())
                .toList();
    }

    private void add(MarketSnapshot... snapshots) {
        Arrays.stream(snapshots).forEach(snapshot -> ledger.add(snapshot, false));
    }

    private static QuoteLedger ledgerOf(MarketSnapshot... snapshots) {
        return QuoteLedger.of(List.of(snapshots), CurveSettings.DEFAULTS, HoldSettings.DEFAULTS);
    }

    private static MarketSnapshot curve(int day, double shortPct, double tenYearPct) {
        return new MarketSnapshot("EUR", day(day), List.of(rate(1, shortPct), rate(5, shortPct), rate(10, tenYearPct)));
    }

    private static Quote rate(int years, double pct) {
        return new Quote(CurveName.RISK_FREE, Tenor.ofYears(years), QuoteKind.ZERO_ANNUAL, pct);
    }

    private static MarketSnapshot quote(int day, CurveName curve, double pct) {
        QuoteKind kind = curve.isSpread() ? QuoteKind.SPREAD : QuoteKind.ZERO_ANNUAL;
        return new MarketSnapshot("EUR", day(day), List.of(new Quote(curve, Tenor.ofYears(10), kind, pct)));
    }

    private static MarketSnapshot level(int day, double level) {
        return new MarketSnapshot(
                "EUR", day(day), List.of(), List.of(new Level("shares", LevelKind.EQUITY, level)), List.of());
    }

    private static MarketSnapshot swaption(int day, double vol) {
        VolatilityQuote quote = new VolatilityQuote(
                VolatilityQuote.Kind.SWAPTION,
                "",
                Tenor.ofYears(5),
                Tenor.ofYears(10),
                null,
                VolatilityQuote.Unit.NORMAL_BP,
                vol);
        return new MarketSnapshot("EUR", day(day), List.of(), List.of(), List.of(quote));
    }

    private static LocalDate day(int day) {
        return FIRST.plusDays(day);
    }
}
