package dev.headroom.capital;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.monitoring.VarScorecard;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.OfflineService;
import dev.headroom.testing.services.TestRuns;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CapitalServiceTest {
    private static final Portfolio FUND = TestRuns.bonds("fund", 4);
    private static final Portfolio DOUBLED = TestRuns.bonds("fund", 8);
    private static final int BATCHES = 3;

    private final AtomicInteger lookups = new AtomicInteger();
    private final OfflineService service = new OfflineService(cluster -> CapitalService.wiring(cluster, version -> {
        lookups.incrementAndGet();
        return Stream.of(FUND, DOUBLED)
                .filter(fund -> fund.version().equals(version.version()))
                .findFirst();
    }));

    @AfterEach
    void close() {
        service.close();
    }

    @Test
    void batchesInAnyOrderAndTwiceOverGiveOneFigureWithTheDigitsOfARunWithoutABroker() {
        Run run = run(1, 0, FUND);
        send(run, 2, 0, 2);
        assertThat(service.read(Topics.SCR)).isEmpty();

        send(run, 1);
        assertThat(lookups).hasValue(1);
        send(run, 0, 1, 2);

        assertThat(service.read(Topics.SCR)).containsExactly(figure(run));
        assertThat(service.read(Topics.OUTCOMES))
                .containsExactly(new Outcome("EUR", run.parameters().asOf(), "fund", 1, null, false, List.of()));
        assertThat(service.storeSize(CapitalService.BATCHES)).isZero();
    }

    @Test
    void aRunThatEndsEarlyWaitsForTheOneBeforeSoThatRollingFiguresDoNotDependOnTiming() {
        Run first = run(1, 0, FUND);
        Run second = run(2, 1, FUND);
        send(second, 0, 1, 2);
        assertThat(service.read(Topics.SCR)).isEmpty();

        send(first, 0, 1, 2);

        assertThat(service.read(Topics.SCR)).containsExactly(figure(first), figure(second));
        assertThat(service.read(Topics.ROLLING))
                .map(RollingFigure::change)
                .containsExactly(null, figure(second).scr() - figure(first).scr());
    }

    @Test
    void theBatchesOfAnAbandonedRunAreClearedByTheNextFigure() {
        send(run(1, 0, FUND), 0, 1);
        assertThat(service.storeSize(CapitalService.BATCHES)).isEqualTo(2);

        send(run(2, 0, FUND), 0, 1, 2);

        assertThat(service.read(Topics.SCR)).hasSize(1);
        assertThat(service.storeSize(CapitalService.BATCHES)).isZero();
    }

    @Test
    void aBatchThatWasNotSimulatedOrAVersionThatIsGoneEndsItsRunWithTheCause() {
        Run unsimulated = run(1, 0, FUND);
        send(unsimulated, 0, 1);
        service.send(Topics.SCENARIOS, "1/2", ScenarioBatch.refused(unsimulated, 2, "no scenarios"));
        send(run(2, 1, TestRuns.bonds("fund", 9)), 0, 1, 2);

        assertThat(service.read(Topics.SCR)).isEmpty();
        assertThat(service.read(Topics.OUTCOMES))
                .map(Outcome::refusal)
                .satisfiesExactly(
                        cause -> assertThat(cause).isEqualTo("no scenarios"),
                        cause -> assertThat(cause).contains("no longer on its topic"));
    }

    @Test
    void aRevisedDateIsExplainedFromTheDateBeforeAndASharpRiseRaisesAnAlert() {
        send(run(1, 0, FUND), 0, 1, 2);
        send(run(2, 0, FUND), 0, 1, 2);
        Run sameDate = run(2, 0, DOUBLED);
        send(new Run(3, sameDate.parameters(), sameDate.entries(), BATCHES, 1), 0, 1, 2);
        assertThat(service.read(Topics.ALERTS)).map(Alert::limit).anyMatch(limit -> limit.contains("ise"));
        send(run(4, 0, DOUBLED), 0, 1, 2);

        List<RollingFigure> rolling = service.read(Topics.ROLLING);
        assertThat(rolling.get(0).attribution()).isNull();
        assertThat(rolling.get(1).attribution().portfolioChange()).isZero();
        assertThat(rolling.get(2).previousAsOf()).isEqualTo(rolling.get(0).asOf());
        assertThat(rolling.get(2).attribution().portfolioChange())
                .isGreaterThan(0.8 * rolling.get(2).change());
        assertThat(rolling.get(3).attribution().portfolioChange()).isZero();
        assertThat(service.storeSize(CapitalService.BASES)).isEqualTo(2);
    }

    @Test
    void everyVarIsScoredWhenItsHorizonHasPassedAndThenForgotten() {
        for (int month = 1; month <= 16; month++) {
            send(run(month, month - 1, FUND), 0, 1, 2);
        }

        List<RollingFigure> rolling = service.read(Topics.ROLLING);
        List<VarScorecard.Score> scores = rolling.get(15).scores();
        assertThat(scores).map(VarScorecard.Score::scored).containsExactly(15, 15, 15, 15, 4, 4, 4, 4);
        assertThat(rolling.stream().flatMap(figure -> figure.exceptions().stream()))
                .isNotEmpty()
                .hasSize(
                        scores.stream().mapToInt(VarScorecard.Score::exceptions).sum());
        assertThat(service.storeSize(CapitalService.OPEN_VARS)).isEqualTo(2 + 13);
    }

    private void send(Run run, int... batches) {
        ScenarioGenerator generator = ScenarioGenerator.forFigures(run.parameters());
        for (int batch : batches) {
            service.send(
                    Topics.SCENARIOS,
                    run.id() + "/" + batch,
                    ScenarioBatch.of(run, batch, List.of(generator.block(batch))));
        }
    }

    private static Run run(int id, long after, Portfolio portfolio) {
        Run.Entry entry = new Run.Entry(PortfolioVersion.of(PortfolioEvent.split(portfolio)), after);
        return new Run(id, TestRuns.parameters(id, 3_000), List.of(entry), BATCHES, 1);
    }

    private static Figure figure(Run run) {
        return Engine.figure(run.parameters(), FUND);
    }
}
