package dev.headroom.calibrator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.settings.Settings;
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
            new OfflineService(cluster -> CalibratorService.wiring(cluster, Settings.DEFAULTS));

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
    void aMistypedYearIsADeadLetterAndDoesNotHoldTheMarket() {
        send(MARKET.subList(0, 59), Mode.HISTORY);
        send(List.of(dated(LocalDate.of(2162, 1, 29))), Mode.LIVE);
        send(MARKET.subList(59, 60), Mode.LIVE);

        assertThat(published()).containsExactly(calibrated(MARKET));
        assertThat(service.read(DeadLetter.TOPIC))
                .singleElement()
                .satisfies(letter -> assertThat(letter.cause()).contains("2162-01-29 is over 9 months after"));
    }

    @Test
    void aMarketMayResumeAfterYearsAndAProjectedOneMayLieInTheFuture() {
        send(MARKET, Mode.HISTORY);
        send(List.of(dated(LocalDate.of(2025, 1, 31))), Mode.LIVE);
        send(List.of(dated(LocalDate.of(2162, 1, 29))), Mode.HISTORY);
        send(List.of(dated(LocalDate.of(2162, 2, 26))), Mode.LIVE);

        assertThat(service.read(DeadLetter.TOPIC)).isEmpty();
    }

    private static MarketSnapshot dated(LocalDate date) {
        return new MarketSnapshot("EUR", date, MARKET.get(0).quotes());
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
