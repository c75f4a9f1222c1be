package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.testing.services.TestRuns;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A book whose blocks of scenarios are too large for a record, on four markets, through a real broker. */
class SeveralCurrenciesTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 3000);
    private static final List<String> FOREIGN = List.of("USD", "GBP", "AUD");

    @Test
    void aTickInAnyMarketThatABookUsesGivesTheFigureOfScr() {
        List<MarketSnapshot> markets = new ArrayList<>();
        List<Position> positions = new ArrayList<>();
        for (MarketSnapshot day : TestRuns.RATES.subList(0, 40)) {
            List<Level> rates = FOREIGN.stream()
                    .map(code -> new Level(
                            code, LevelKind.FX, 1 + (day.date().getDayOfYear() * (long) code.hashCode() % 17) / 200.0))
                    .toList();
            markets.add(new MarketSnapshot("EUR", day.date(), day.quotes(), rates, List.of()));
            FOREIGN.forEach(code -> markets.add(new MarketSnapshot(code, day.date(), day.quotes())));
        }
        FOREIGN.forEach(code -> positions.add(Position.builder(code, PositionType.BOND, code)
                .notional(1e6)
                .maturity(Maturity.parse("9y"))
                .build()));
        Portfolio book = new Portfolio("abroad", "EUR", positions);
        assertThat(new ScenarioGenerator(Engine.parameters(markets, book, SETTINGS)).bytesPerBlock())
                .isGreaterThan(900_000);

        try (LivePipeline pipeline = new LivePipeline(TestCluster.settings(), SETTINGS)) {
            pipeline.publisher.portfolio(book);
            pipeline.publisher.market(markets);
            Figure first = Engine.figure(Engine.parameters(markets, book, SETTINGS), book);
            pipeline.awaitThat(() -> pipeline.figures.contains(first));

            MarketSnapshot tick = new MarketSnapshot(
                    "GBP", first.asOf().plusDays(2), TestRuns.RATES.get(40).quotes());
            markets.add(tick);
            pipeline.publisher.snapshot(tick, SnapshotEvent.Mode.LIVE);
            Figure second = Engine.figure(Engine.parameters(markets, book, SETTINGS), book);
            pipeline.awaitThat(() -> pipeline.figures.contains(second));

            assertThat(second.asOf()).isEqualTo(tick.date());
            assertThat(second.scr()).isNotEqualTo(first.scr());
            assertThat(pipeline.deadLetters).isEmpty();
        }
    }
}
