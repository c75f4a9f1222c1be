package dev.headroom.quant.market.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarketHistoryTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 15);

    private final MarketHistory history = new MarketHistory("EUR", CurveSettings.DEFAULTS);

    private static Quote zero(CurveName curve, int years, double ratePct) {
        return new Quote(curve, Tenor.ofYears(years), QuoteKind.ZERO_CONTINUOUS, ratePct);
    }

    private static Quote zero(int years, double ratePct) {
        return zero(CurveName.RISK_FREE, years, ratePct);
    }

    private boolean add(LocalDate date, Quote... quotes) {
        return history.add(new MarketSnapshot("EUR", date, List.of(quotes)));
    }

    private ZeroCurve curve(LocalDate date) {
        return history.curve(date).orElseThrow().curve();
    }

    @Test
    void aSecondSnapshotRevisesOnlyItsOwnQuotesAndADuplicateChangesNothing() {
        add(DAY, zero(1, 1), zero(5, 2));
        assertThat(add(DAY, zero(5, 3))).isTrue();
        assertThat(add(DAY, zero(5, 3))).isFalse();
        assertThat(curve(DAY).zeroRates()).containsExactly(0.01, 0.03);
    }

    @Test
    void aMissingTenorMovesWithItsNeighboursAndIsNamed() {
        add(DAY, zero(1, 1), zero(5, 2), zero(9, 2.5), zero(20, 3));
        LocalDate next = DAY.plusDays(1);
        add(next, zero(1, 1.2), zero(9, 3.1));
        assertThat(curve(next).zeroRate(5)).isCloseTo(0.024, within(1e-12));
        assertThat(curve(next).zeroRate(20)).isCloseTo(0.036, within(1e-12));
        assertThat(DataWarnings.ofRates(history.day(next).orElseThrow()))
                .singleElement()
                .asString()
                .contains("no quote at 5y, 20y");
    }

    @Test
    void aTenorIsNotCarriedForEver() {
        add(DAY, zero(1, 1), zero(30, 3));
        for (int month = 1; month <= 7; month++) {
            add(DAY.plusMonths(month), zero(1, 1));
        }
        assertThat(curve(DAY.plusMonths(6)).tenors()).containsExactly(1.0, 30.0);
        assertThat(curve(DAY.plusMonths(7)).tenors()).containsExactly(1.0);
    }

    @Test
    void monthEndsSkipEmptyMonthsAndEndWithTheOpenMonth() {
        List.of(0, 10, 50, 52, 80, 81).forEach(days -> add(DAY.plusDays(days), zero(1, 1)));
        assertThat(history.monthEndCurves(DAY.plusDays(80)))
                .extracting(DatedCurve::date)
                .containsExactly(DAY.plusDays(10), DAY.plusDays(52), DAY.plusDays(80));
    }

    @Test
    void aYieldWithoutARecentRiskFreeCurveIsSkippedAndTheOldSpreadIsCalledStale() {
        add(DAY, zero(5, 1), zero(CurveName.A, 5, 2));
        LocalDate later = DAY.plusDays(30);
        add(later, zero(CurveName.A, 5, 4));
        MarketDay day = history.day(later).orElseThrow();
        assertThat(history.spreads(later)).extracting(DatedSpreads::date).containsExactly(DAY);
        assertThat(day.skipped()).singleElement().asString().contains("A quotes of " + later);
        assertThat(DataWarnings.ofCredit(day, later)).singleElement().asString().contains("30 days old");
    }

    @Property(seed = "3", tries = 5)
    void theOrderOfArrivalDoesNotMatter(@ForAll long seed) {
        List<MarketSnapshot> snapshots = DemoMarket.snapshots().subList(0, 30);
        List<MarketSnapshot> pieces = new ArrayList<>();
        for (MarketSnapshot whole : snapshots) {
            pieces.add(new MarketSnapshot("EUR", whole.date(), whole.quotes().subList(0, 4)));
            pieces.add(new MarketSnapshot(
                    "EUR",
                    whole.date(),
                    whole.quotes().subList(4, whole.quotes().size())));
        }
        Collections.shuffle(pieces, new Random(seed));
        MarketHistory shuffled = new MarketHistory("EUR", CurveSettings.DEFAULTS);
        for (MarketSnapshot piece : pieces) {
            shuffled.add(piece);
            shuffled.monthEndCurves(shuffled.latestDate());
        }
        MarketHistory clean = MarketHistory.of(snapshots, CurveSettings.DEFAULTS);
        LocalDate last = clean.latestDate();
        assertThat(shuffled.monthEndCurves(last)).hasSize(30).isEqualTo(clean.monthEndCurves(last));
        assertThat(shuffled.spreads(last)).hasSize(30).isEqualTo(clean.spreads(last));
    }
}
