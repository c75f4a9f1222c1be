package dev.headroom.calibrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.events.SnapshotEvent.Mode;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.OfflineService;
import dev.headroom.testing.services.TestRuns;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CalibratorServiceTest {
    private static final List<MarketSnapshot> MARKET = TestRuns.RATES.subList(0, 60);

    private final OfflineService service =
            new OfflineService(cluster -> CalibratorService.wiring(cluster, Settings.DEFAULTS, AlertSettings.DEFAULTS));

    @AfterEach
    void close() {
        service.close();
    }

    @Test
    void historyIsKeptButOnlyALiveSnapshotIsCalibrated() {
        send(MARKET.subList(0, 49), Mode.HISTORY);
        assertThat(published()).isEmpty();

        send(MARKET.subList(49, 50), Mode.LIVE);

        assertThat(published()).containsExactly(calibrated(MARKET.subList(0, 50)));
    }

    @Test
    void aFloodOfLiveSnapshotsIsCalibratedAtItsStartAndItsEnd() {
        send(MARKET.subList(0, 40), Mode.HISTORY);
        send(MARKET.subList(40, 60), Mode.LIVE);

        assertThat(published()).containsExactly(calibrated(MARKET.subList(0, 41)), calibrated(MARKET));
    }

    @Test
    void everyReplayDateIsCalibratedAndRequired() {
        send(MARKET.subList(0, 57), Mode.HISTORY);
        send(MARKET.subList(57, 60), Mode.REPLAY);

        List<ParametersEvent> events = service.read(Topics.PARAMETERS);
        assertThat(events).allMatch(ParametersEvent::required);
        assertThat(events)
                .map(ParametersEvent::parameters)
                .containsExactly(
                        calibrated(MARKET.subList(0, 58)), calibrated(MARKET.subList(0, 59)), calibrated(MARKET));
    }

    @Test
    void duplicatesChangeNothing() {
        send(MARKET, Mode.LIVE);
        assertThat(published()).last().isEqualTo(calibrated(MARKET));

        send(MARKET, Mode.LIVE);

        assertThat(published()).isEmpty();
    }

    @Test
    void aLateDateAndACorrectionEndInTheParametersOfACleanHistory() {
        List<MarketSnapshot> flawed = new ArrayList<>(MARKET);
        MarketSnapshot late = flawed.remove(55);
        MarketSnapshot right = MARKET.get(50);
        Quote quote = right.quotes().get(3);
        Quote wrong = new Quote(quote.curve(), quote.tenor(), quote.quote(), quote.ratePct() + 0.5);
        flawed.set(50, right.revisedBy(new MarketSnapshot("EUR", right.date(), List.of(wrong))));
        send(flawed, Mode.LIVE);
        assertThat(published()).last().isEqualTo(calibrated(flawed)).isNotEqualTo(calibrated(MARKET));

        send(List.of(late, new MarketSnapshot("EUR", right.date(), List.of(quote))), Mode.LIVE);

        assertThat(published()).last().isEqualTo(calibrated(MARKET));
    }

    @Test
    void aShortHistorySaysThatItIsWarmingUp() {
        send(MARKET.subList(0, 1), Mode.LIVE);

        assertThat(published()).isEmpty();
        assertThat(service.read(Topics.OUTCOMES))
                .singleElement()
                .satisfies(outcome -> assertThat(outcome.refusal()).contains("needs 36"));
    }

    @Test
    void aSnapshotUnderAnotherMarketsKeyIsADeadLetter() {
        service.send(Topics.QUOTES, "USD", SnapshotEvent.of(MARKET.get(0), Mode.LIVE));

        assertThat(service.read(DeadLetter.TOPIC))
                .singleElement()
                .satisfies(letter -> assertThat(letter.cause()).contains("must be 'EUR'"));
    }

    @Test
    void aDateAfterTomorrowIsHeldUntilItIsConfirmedAndDoesNotHoldTheMarket() {
        MarketSnapshot early = new MarketSnapshot(
                "EUR", LocalDate.of(2162, 1, 29), MARKET.get(59).quotes());
        send(MARKET.subList(0, 59), Mode.HISTORY);
        send(List.of(early), Mode.HISTORY);
        send(MARKET.subList(59, 60), Mode.LIVE);

        assertThat(published()).containsExactly(calibrated(MARKET));
        assertThat(alerts())
                .singleElement()
                .satisfies(alert -> assertThat(alert.message()).contains("EUR/2162-01-29 is held"));

        service.send(Topics.QUOTES, "EUR", SnapshotEvent.confirmation(new MarketDate("EUR", early.date())));
        assertThat(published()).map(ModelParameters::asOf).containsExactly(early.date());
        assertThat(alerts()).singleElement().matches(alert -> !alert.active());
    }

    @Test
    void aReplayMayLieInTheFuture() {
        send(MARKET, Mode.HISTORY);
        send(List.of(dated(LocalDate.of(2162, 1, 29))), Mode.HISTORY);
        send(List.of(dated(LocalDate.of(2162, 2, 26))), Mode.REPLAY);

        List<MarketSnapshot> all = new ArrayList<>(MARKET);
        all.addAll(List.of(dated(LocalDate.of(2162, 1, 29)), dated(LocalDate.of(2162, 2, 26))));
        assertThat(published()).containsExactly(calibrated(all));
    }

    @Test
    void partOfACurveWaitsForTheRestHoweverSlowlyItComes() {
        send(MARKET.subList(0, 59), Mode.LIVE);
        published();
        for (Quote quote : MARKET.get(59).quotes()) {
            service.pass(Duration.ofSeconds(4));
            assertThat(service.read(Topics.FACTORS))
                    .allMatch(event ->
                            event.market().asOf().isBefore(MARKET.get(59).date()));
            send(List.of(new MarketSnapshot("EUR", MARKET.get(59).date(), List.of(quote))), Mode.LIVE);
        }

        assertThat(service.read(Topics.PARAMETERS))
                .map(ParametersEvent::parameters)
                .containsExactly(calibrated(MARKET));
    }

    @Test
    void partOfACurveIsCalibratedOnceItsMarketIsSilent() {
        send(MARKET.subList(0, 59), Mode.LIVE);
        published();
        send(
                List.of(new MarketSnapshot(
                        "EUR", MARKET.get(59).date(), MARKET.get(59).quotes().subList(0, 2))),
                Mode.LIVE);

        service.pass(Duration.ofMillis(4_900));
        assertThat(service.read(Topics.PARAMETERS)).isEmpty();
        service.pass(Duration.ofMillis(200));
        assertThat(service.read(Topics.PARAMETERS)).hasSize(1);
    }

    @Test
    void aFeedThatRepeatsOneTenorForEverStillGetsFigures() {
        send(MARKET, Mode.LIVE);
        published();
        Quote quote = MARKET.get(59).quotes().get(3);
        for (int tick = 1; tick <= 20; tick++) {
            Quote moved = new Quote(quote.curve(), quote.tenor(), quote.quote(), quote.ratePct() + tick / 100.0);
            send(List.of(new MarketSnapshot("EUR", MARKET.get(59).date(), List.of(moved))), Mode.LIVE);
            service.pass(Duration.ofSeconds(4));
        }

        assertThat(service.read(Topics.PARAMETERS)).hasSize(1);
    }

    @Test
    void aSlipThatComesWithItsNextDateIsStillReportedOnce() {
        List<MarketSnapshot> flawed = new ArrayList<>(MARKET);
        flawed.set(
                58,
                new MarketSnapshot(
                        "EUR",
                        MARKET.get(58).date(),
                        List.of(new Quote(CurveName.RISK_FREE, Tenor.ofYears(10), QuoteKind.ZERO_ANNUAL, 40))));
        send(flawed.subList(0, 59), Mode.HISTORY);
        send(flawed.subList(59, 60), Mode.LIVE);
        published();
        send(flawed.subList(59, 60), Mode.LIVE);
        published();

        assertThat(alerts()).map(AlertState::active).containsExactly(true, false);
    }

    @Test
    void anIndexThatComesLateForItsOwnCalendarIsInOrderAndAStepInItIsAnOutlier() {
        send(MARKET, Mode.LIVE);
        for (int month = 50; month < 53; month++) {
            Level level = new Level("shares", LevelKind.EQUITY, month == 52 ? 30 : 100);
            send(
                    List.of(new MarketSnapshot(
                            "EUR", MARKET.get(month).date().minusDays(1), List.of(), List.of(level), List.of())),
                    Mode.LIVE);
            published();
        }

        assertThat(alerts()).singleElement().satisfies(alert -> {
            assertThat(alert.kind()).isEqualTo(AlertKind.OUTLIER);
            assertThat(alert.message()).contains("EUR/equity/shares");
        });
    }

    @Test
    void retractingWhatIsNotThereChangesNothing() {
        send(MARKET, Mode.LIVE);
        published();
        service.read(Topics.FACTORS);
        service.read(Topics.REVISIONS);

        service.send(
                Topics.QUOTES,
                "USD",
                SnapshotEvent.retraction(new MarketDate("USD", MARKET.get(5).date()), List.of("*")));
        service.send(
                Topics.QUOTES,
                "EUR",
                SnapshotEvent.retraction(new MarketDate("EUR", LocalDate.of(2001, 1, 1)), List.of("*")));
        service.send(
                Topics.QUOTES,
                "EUR",
                SnapshotEvent.retraction(new MarketDate("EUR", MARKET.get(5).date()), List.of("BBB")));

        assertThat(published()).isEmpty();
        assertThat(service.read(Topics.FACTORS)).isEmpty();
        assertThat(service.read(Topics.REVISIONS)).isEmpty();
        assertThat(service.read(DeadLetter.TOPIC)).isEmpty();
    }

    @Test
    void aFloodOfDeadLettersIsOneAlertThatEndsWhenTheyHaveStopped() {
        for (int i = 0; i < 200; i++) {
            service.send(Topics.QUOTES, "USD", SnapshotEvent.of(MARKET.get(0), Mode.LIVE));
        }
        service.pass(DeadLetterWatch.REPORT_EVERY);
        service.pass(DeadLetterWatch.CALM);

        List<AlertState> changes = alerts();
        assertThat(changes)
                .map(AlertState::count, AlertState::active)
                .containsExactly(tuple(1L, true), tuple(200L, true), tuple(200L, false));
        assertThat(changes).map(AlertState::id).containsOnly(changes.get(0).id());
    }

    private List<AlertState> alerts() {
        return service.read(Topics.PIPELINE_ALERTS);
    }

    private static MarketSnapshot dated(LocalDate date) {
        return new MarketSnapshot("EUR", date, MARKET.get(59).quotes());
    }

    private void send(List<MarketSnapshot> snapshots, Mode mode) {
        snapshots.forEach(
                snapshot -> service.send(Topics.QUOTES, snapshot.currency(), SnapshotEvent.of(snapshot, mode)));
    }

    private List<ModelParameters> published() {
        service.pass(Duration.ofMinutes(1));
        return service.read(Topics.PARAMETERS).stream()
                .map(ParametersEvent::parameters)
                .toList();
    }

    private static ModelParameters calibrated(List<MarketSnapshot> snapshots) {
        return TestRuns.calibrated(snapshots, Settings.DEFAULTS);
    }
}
