package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.testing.services.TestRuns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Derivatives, callable and linked bonds, and their volatilities, through a real broker. */
class DerivativesPipelineTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 2000);
    private static final Tenor TERM = Tenor.ofYears(5);

    @Test
    void aHedgedBookHasTheFigureOfScrAndFollowsAVolatilityTick() {
        List<MarketSnapshot> markets = new ArrayList<>();
        for (MarketSnapshot day : TestRuns.RATES.subList(0, 40)) {
            markets.add(day);
            markets.add(new MarketSnapshot("USD", day.date(), day.quotes()));
        }
        LocalDate today = TestRuns.RATES.get(39).date();
        markets.set(markets.size() - 2, TestRuns.RATES.get(39).revisedBy(options(today, 70)));
        Portfolio book = new Portfolio(
                "hedged",
                "EUR",
                List.of(
                        position(PositionType.BOND)
                                .calls(List.of(
                                        new DatedAmount(today.plusYears(3), 100),
                                        new DatedAmount(today.plusYears(6), 100)))
                                .build(),
                        position(PositionType.INFLATION_LIABILITY).couponPct(0).build(),
                        position(PositionType.SWAP)
                                .floatFrequency(4)
                                .fixingPct(2.0)
                                .build(),
                        position(PositionType.SWAPTION)
                                .effectiveTerm(TERM)
                                .optionType("payer")
                                .build(),
                        position(PositionType.CAP)
                                .dayCount(DayCount.THIRTY_360_US)
                                .build(),
                        position(PositionType.FX_FORWARD)
                                .index("USD")
                                .strike(0.9)
                                .build(),
                        position(PositionType.EQUITY_OPTION)
                                .index("shares")
                                .strike(95.0)
                                .optionType("put")
                                .build()));

        try (LivePipeline pipeline = new LivePipeline(TestCluster.settings(), SETTINGS)) {
            pipeline.publisher.portfolio(book);
            pipeline.publisher.market(markets);
            Figure first = Engine.figure(Engine.parameters(markets, book, SETTINGS), book);
            pipeline.awaitThat(() -> pipeline.figures.contains(first));

            MarketSnapshot tick = options(today.plusDays(1), 80);
            markets.add(tick);
            pipeline.publisher.snapshot(tick, SnapshotEvent.Mode.LIVE);
            Figure second = Engine.figure(Engine.parameters(markets, book, SETTINGS), book);
            pipeline.awaitThat(() -> pipeline.figures.contains(second));

            assertThat(second.value()).isGreaterThan(first.value());
            assertThat(second.standalone().volatility()).isPositive();
        }
    }

    private static PositionBuilder position(PositionType type) {
        return Position.builder(type.toString(), type, "EUR")
                .notional(1e6)
                .couponPct(3)
                .frequency(1)
                .maturity(Maturity.parse("12y"));
    }

    private static MarketSnapshot options(LocalDate date, double basisPoints) {
        return new MarketSnapshot(
                "EUR",
                date,
                List.of(),
                List.of(new Level("shares", LevelKind.EQUITY, 100), new Level("USD", LevelKind.FX, 0.9)),
                List.of(
                        new VolatilityQuote(
                                VolatilityQuote.Kind.SWAPTION,
                                "",
                                TERM,
                                TERM,
                                null,
                                VolatilityQuote.Unit.NORMAL_BP,
                                basisPoints),
                        new VolatilityQuote(
                                VolatilityQuote.Kind.CAP,
                                "",
                                TERM,
                                null,
                                null,
                                VolatilityQuote.Unit.NORMAL_BP,
                                basisPoints),
                        new VolatilityQuote(
                                VolatilityQuote.Kind.EQUITY,
                                "shares",
                                TERM,
                                null,
                                100.0,
                                VolatilityQuote.Unit.LOGNORMAL_PCT,
                                18)));
    }
}
