package dev.headroom.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.OfflineService;
import dev.headroom.testing.services.TestRuns;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SimulatorServiceTest {
    private static final Portfolio FUND = TestRuns.bonds("fund", 2);
    private static final Portfolio CHANGED = TestRuns.bonds("fund", 3);

    private final OfflineService service = new OfflineService(SimulatorService::wiring);
    private final Set<String> versionKeys = new TreeSet<>();

    @AfterEach
    void close() {
        service.close();
    }

    @Test
    void theBatchesOfARunHoldTheGeneratorsBlocksInOrder() {
        ModelParameters parameters = TestRuns.parameters(0, 5_000);
        publish(FUND);
        service.send(Topics.PARAMETERS, "EUR", new ParametersEvent(parameters, false, 1));

        List<ScenarioBatch> batches = service.read(Topics.SCENARIOS);
        List<ScenarioBlock> expected = IntStream.range(0, 5)
                .mapToObj(ScenarioGenerator.forFigures(parameters)::block)
                .toList();
        assertThat(batches).hasSize(4);
        assertThat(batches.stream().flatMap(batch -> batch.scenarios().stream()).toList())
                .usingRecursiveComparison()
                .isEqualTo(expected);
    }

    @Test
    void aNewerSnapshotSupersedesALiveRunThatHasNotStarted() {
        publish(FUND);
        IntStream.range(0, 5).forEach(month -> calibrate(month, false));
        Run first = onlyStarted();

        finish(first);
        Run second = onlyStarted();
        finish(second);

        assertThat(first.parameters()).isEqualTo(TestRuns.parameters(0, 200));
        assertThat(second.parameters()).isEqualTo(TestRuns.parameters(4, 200));
        assertThat(started()).isEmpty();
        assertThat(service.storeSize(SimulatorService.RUNS)).isZero();
    }

    @Test
    void everyRequiredRunStartsInOrderWithFewInFlightAndEachNamesTheOneBefore() {
        publish(FUND);
        IntStream.range(0, 20).forEach(month -> calibrate(month, true));

        List<Run> all = new ArrayList<>(started());
        assertThat(all).hasSize(RunQueue.MOST_RUNS);
        for (Deque<Run> inFlight = new ArrayDeque<>(all); !inFlight.isEmpty(); ) {
            finish(inFlight.remove());
            List<Run> next = started();
            inFlight.addAll(next);
            all.addAll(next);
            assertThat(inFlight).hasSizeLessThanOrEqualTo(RunQueue.MOST_RUNS);
        }

        assertThat(all)
                .hasSize(20)
                .map(run -> run.parameters().asOf())
                .isSorted()
                .doesNotHaveDuplicates();
        for (int i = 1; i < all.size(); i++) {
            assertThat(all.get(i).entries().get(0).after())
                    .isEqualTo(all.get(i - 1).id());
        }
    }

    @Test
    void aChangedPortfolioAloneIsValuedAtOnceAndAnUnchangedOneIsNot() {
        publish(FUND);
        publish(TestRuns.bonds("other", 1));
        calibrate(0, false);
        finish(onlyStarted());

        publish(FUND);
        assertThat(started()).isEmpty();
        publish(CHANGED);

        assertThat(versions(onlyStarted())).containsExactly(CHANGED.version());
    }

    @Test
    void aChangeJustAfterASnapshotWaitsForItsRunAndThenGetsOneOfItsOwn() {
        publish(FUND);
        calibrate(0, false);
        publish(CHANGED);
        Run first = onlyStarted();
        finish(first);

        assertThat(versions(first)).containsExactly(FUND.version());
        assertThat(versions(onlyStarted())).containsExactly(CHANGED.version());
    }

    @Test
    void aVersionIsDeletedOnlyWhenNoRunAndNoLatestFigureHasIt() {
        publish(FUND);
        calibrate(0, false);
        publish(TestRuns.bonds("fund", 4));
        publish(CHANGED);
        assertThat(publishedVersions()).containsExactlyInAnyOrder(FUND.version() + "/0", CHANGED.version() + "/0");

        finish(onlyStarted());
        assertThat(publishedVersions()).hasSize(2);
        finish(onlyStarted());
        assertThat(publishedVersions()).containsExactly(CHANGED.version() + "/0");

        service.send(Topics.PORTFOLIOS, "fund", PortfolioEvent.withdrawal("fund"));
        calibrate(1, false);
        assertThat(publishedVersions()).isEmpty();
        assertThat(started()).isEmpty();
        assertThat(service.storeSize(SimulatorService.HOLDINGS)).isZero();
    }

    @Test
    void aPortfolioInPartsTakesEffectOnlyWhenWholeAndClearsAnAbandonedUpload() {
        Portfolio large =
                new Portfolio("fund", "EUR", TestRuns.bonds("fund", 9_000).positions(), List.of("No swaps"));
        List<PortfolioEvent> parts = PortfolioEvent.split(large);
        calibrate(0, false);
        service.send(
                Topics.PORTFOLIOS,
                "fund",
                new PortfolioEvent("fund", "EUR", List.of(), "abandoned", 0, 2, false, List.of(), null));
        parts.subList(1, parts.size()).forEach(part -> service.send(Topics.PORTFOLIOS, "fund", part));
        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(started()).isEmpty();

        service.send(Topics.PORTFOLIOS, "fund", parts.get(0));

        assertThat(versions(onlyStarted())).containsExactly(large.version());
        assertThat(service.storeSize(SimulatorService.UPLOADS)).isZero();
    }

    @Test
    void aRunWhoseBatchesWereLostIsRequestedAgainAtGrowingIntervals() {
        publish(FUND);
        calibrate(0, false);
        Run run = onlyStarted();

        service.pass(RunQueue.PATIENCE.minus(Duration.ofMinutes(1)));
        assertThat(started()).isEmpty();
        service.pass(Duration.ofMinutes(2));
        assertThat(onlyStarted()).isEqualTo(run);
        service.pass(RunQueue.PATIENCE.plus(Duration.ofMinutes(1)));
        assertThat(started()).isEmpty();
    }

    @Test
    void parametersThatCannotBeSimulatedGiveABatchWithTheCause() {
        ModelParameters good = TestRuns.parameters(0, 200);
        ModelFit unknown =
                new ModelFit("unheard-of", NamedValues.EMPTY, NamedValues.EMPTY, NamedValues.EMPTY, List.of());
        ModelParameters bad = new ModelParameters(
                "EUR", good.asOf(), good.riskFree(), List.of(), unknown, null, 0, good.settings(), "9", List.of());
        publish(FUND);
        service.send(Topics.PARAMETERS, "EUR", new ParametersEvent(bad, true, 1));

        assertThat(service.read(Topics.SCENARIOS))
                .singleElement()
                .satisfies(batch -> assertThat(batch.refusal()).contains("unheard-of"));
    }

    @Test
    void aRoundIsValuedOnceAllItsMarketsAndEarlierRoundsHaveCome() {
        publish(FUND);
        LocalDate first = TestRuns.parameters(0, 200).asOf();
        LocalDate second = TestRuns.parameters(1, 200).asOf();
        Round one = new Round(first, first, null, List.of("EUR", "USD"));
        Round two = new Round(second, second, first, List.of("EUR"));
        Round three = new Round(second.plusDays(1), second.plusDays(1), second, List.of("USD"));
        replay(CalibratedMarket.of(TestRuns.parameters(0, 200)), one);
        replay(CalibratedMarket.of(TestRuns.parameters(1, 200)), two);
        assertThat(started()).isEmpty();

        replay(new CalibratedMarket("USD", first, List.of(), Map.of(), "9"), one);
        replay(new CalibratedMarket("USD", three.date(), List.of(), Map.of(), "9"), three);

        assertThat(started())
                .map(Run::parameters)
                .containsExactly(TestRuns.parameters(0, 200), TestRuns.parameters(1, 200));
        assertThat(service.read(Topics.OUTCOMES)).containsExactly(new Outcome("EUR", three.date(), "fund", 0, null));
        assertThat(service.storeSize(SimulatorService.ROUNDS)).isZero();
    }

    @Test
    void aTickInWhatAPortfolioDoesNotUseStartsNoRun() {
        publish(FUND);
        CalibratedMarket market = CalibratedMarket.of(TestRuns.parameters(0, 200));
        service.send(Topics.FACTORS, "EUR", new FactorsEvent(market, false, 1, null));
        finish(onlyStarted());

        LocalDate later = market.asOf().plusDays(1);
        FactorFit unused = FactorFit.of(
                new FactorId("EUR", "equity", "shares"),
                later,
                market.fits().get(0).fit());
        service.send(
                Topics.FACTORS,
                "EUR",
                new FactorsEvent(
                        new CalibratedMarket(
                                "EUR",
                                later,
                                List.of(market.fits().get(0), unused),
                                market.settings(),
                                market.programVersion()),
                        false,
                        2,
                        null));

        assertThat(started()).isEmpty();
    }

    private void replay(CalibratedMarket market, Round round) {
        service.send(Topics.FACTORS, market.currency(), new FactorsEvent(market, true, 1, round));
    }

    private void publish(Portfolio portfolio) {
        PortfolioEvent.split(portfolio).forEach(part -> service.send(Topics.PORTFOLIOS, portfolio.id(), part));
    }

    private void calibrate(int month, boolean required) {
        service.send(Topics.PARAMETERS, "EUR", new ParametersEvent(TestRuns.parameters(month, 200), required, 1));
    }

    private void finish(Run run) {
        for (Run.Entry entry : run.entries()) {
            String id = entry.portfolio().id();
            service.send(
                    Topics.OUTCOMES, id, new Outcome("EUR", run.parameters().asOf(), id, run.id(), null));
        }
    }

    private List<Run> started() {
        return service.read(Topics.SCENARIOS).stream().map(ScenarioBatch::run).toList();
    }

    private Run onlyStarted() {
        List<Run> runs = started();
        assertThat(runs).hasSize(1);
        return runs.get(0);
    }

    private Set<String> publishedVersions() {
        service.readKeyed(Topics.PORTFOLIO_VERSIONS).forEach(record -> {
            if (record.value == null) {
                versionKeys.remove(record.key);
            } else {
                versionKeys.add(record.key);
            }
        });
        return versionKeys;
    }

    private static List<String> versions(Run run) {
        return run.entries().stream().map(entry -> entry.portfolio().version()).toList();
    }
}
