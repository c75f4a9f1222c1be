package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.toy.ToyExtension;
import dev.headroom.quant.capital.Contributions;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import dev.headroom.testing.services.TestRuns;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToyFactorTest {
    @Test
    void aFactorAndAnInstrumentFromTestCodeAloneGetAStandaloneFigureThroughKafka() {
        List<MarketSnapshot> market = TestRuns.RATES.subList(0, 40).stream()
                .map(day -> new MarketSnapshot(ToyExtension.CURRENCY, day.date(), day.quotes()))
                .toList();
        Position rain = Position.builder("R", ToyExtension.RAIN_CONTRACT, ToyExtension.CURRENCY)
                .notional(1e6)
                .build();
        Position bond = Position.builder("G", PositionType.BOND, ToyExtension.CURRENCY)
                .notional(1e6)
                .maturity(Maturity.parse("10y"))
                .build();
        Settings settings = Settings.DEFAULTS.with("scenarios", 20_000);

        try (LivePipeline pipeline = new LivePipeline(TestCluster.settings(), settings)) {
            pipeline.publisher.portfolio(new Portfolio("farm", ToyExtension.CURRENCY, List.of(rain, bond)));
            pipeline.publisher.market(market);
            pipeline.awaitThat(() -> !pipeline.figures.isEmpty());

            Figure figure = pipeline.figures.get(0);
            double discount =
                    TestRuns.calibrated(market, settings).riskFree().curve().discount(1);
            // The 99.5% point of a normal law; the quantile's standard error at this size is 1.3%.
            assertThat(figure.standalone().others().get("weather"))
                    .isCloseTo(discount * 1e6 * ToyExtension.VOLATILITY * 2.5758, withinPercentage(5));
            assertThat(figure.standalone().rates()).isPositive();
            assertThat(figure.contributions().byRisk())
                    .map(Contributions.Contribution::name)
                    .contains("weather", "rates");
            assertThat(figure.marketDates()).containsKey("XTS/rainfall");
        }
    }
}
