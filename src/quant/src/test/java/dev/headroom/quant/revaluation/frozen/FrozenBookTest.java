package dev.headroom.quant.revaluation.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.ValuedBlock;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoPortfolios;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrozenBookTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with(
            Map.of("scenarios", "1024", "credit.migration", "none", "credit.issuerVolatility", "0"));
    private static final ModelParameters PARAMETERS = new Calibrator(SETTINGS)
            .calibrate(
                    MarketHistory.of(DemoMarket.snapshots(), SETTINGS.section(CurveSettings.class)),
                    DemoMarket.WEEKLY_FROM,
                    NamedValues.EMPTY)
            .parameters();

    @Test
    void aMarketThatMovesAsAScenarioDidGivesThatScenariosLoss() {
        ScenarioBlock block = new ScenarioGenerator(PARAMETERS).block(0);
        for (PositionType type : List.of(
                PositionType.BOND,
                PositionType.FLOATER,
                PositionType.LIABILITY,
                PositionType.WITH_PROFIT,
                PositionType.LOAN)) {
            Portfolio portfolio = new Portfolio(
                    type.toString(),
                    DemoMarket.CURRENCY,
                    DemoPortfolios.lifeInsurer().positions().stream()
                            .filter(position -> position.type() == type)
                            .toList());
            Valuation valuation = Valuation.of(PARAMETERS, portfolio);
            ValuedBlock valued = valuation.value(block);
            double scr = valuation.merge(List.of(valued)).scr();
            FrozenBook book = valuation.freeze(Horizon.ONE_YEAR);
            boolean approximated = portfolio.positions().stream()
                    .anyMatch(position -> !position.terms().isEmpty() || position.type() == PositionType.FLOATER);
            double[] errors = new double[101];
            Arrays.setAll(
                    errors,
                    path -> Math.abs(book.loss(moved(valuation.market(), block.oneYear(), path))
                            - valued.oneYear().amounts()[path]));
            Arrays.sort(errors);

            // Options and floating coupons are approximated, so only an ordinary move can be held to a bound.
            assertThat(approximated ? errors[50] : errors[100])
                    .as(portfolio.id())
                    .isCloseTo(0, within((approximated ? 0.02 : 0.001) * scr));
        }
    }

    private static FrozenBook.Prices moved(PricingMarket market, FactorBlock factors, int path) {
        ZeroCurve moves = new ZeroCurve(
                Arrays.stream(market.rateTenors()).boxed().toList(),
                Arrays.stream(factors.rows(FactorId.rates("EUR")))
                        .map(row -> (double) row[path])
                        .toList());
        float[][] credit = Arrays.stream(factors.rows(FactorId.credit("EUR")))
                .map(row -> new float[] {row[path]})
                .toArray(float[][]::new);
        return (rating, years) -> {
            float[][] ratio = new float[FrozenBook.MATURITIES.length][1];
            if (rating != Rating.GOV) {
                SPREADS.priceRatios(rating, credit, ratio);
            }
            double spread = rating == Rating.GOV ? 1 : ratio[Arrays.binarySearch(FrozenBook.MATURITIES, years)][0];
            return FrozenBook.Prices.of(market).discount(rating, years) * moves.discount(years) * spread;
        };
    }

    private static final CreditDynamics.SpreadMoves SPREADS =
            CreditModels.dynamics(PARAMETERS).orElseThrow().spreadMoves(FrozenBook.MATURITIES);
}
