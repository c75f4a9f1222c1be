package dev.headroom.quant.pricing.derivatives;

import static dev.headroom.quant.pricing.derivatives.HedgedBooks.PARAMETERS;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.TODAY;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.figure;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.losses;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.position;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.priced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grids, kernels and tables against pricing every position afresh on the market of each scenario, a year later. */
class FullRevaluationTest {

    private static final LocalDate LATER = TODAY.plusDays(365);

    /** The scenarios at each end of the losses that are revalued in full, and about as many from between. */
    private static final int CHECKED = Integer.getInteger("headroom.checkedScenarios", 12);

    /** The LMM bends the curve in more ways than the table of a bond with many calls follows, so that case has a wider bound. */
    @ParameterizedTest
    @CsvSource({"lmm, false, 0.005", "g2++, true, 0.005", "lmm, true, 0.015"})
    void eachScenariosLossIsWithinASmallShareOfTheScr(String model, boolean withManyCalls, double share) {
        Position[] book = HedgedBooks.everyType(HedgedBooks.shares()).stream()
                .filter(position -> withManyCalls || position.calls().size() <= 1)
                .toArray(Position[]::new);
        ModelParameters parameters = model.equals("lmm")
                ? PARAMETERS
                : HedgedBooks.parameters(HedgedBooks.SNAPSHOTS, HedgedBooks.SETTINGS.with("rates.model", model));
        ScenarioBlock block = ScenarioGenerator.forFigures(parameters).block(0);
        Figure figure = Engine.figure(parameters, TestPositions.portfolio(book));
        double[] losses = losses(parameters, block, Horizon.ONE_YEAR, book);
        List<Integer> byLoss = IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> losses[path]))
                .toList();
        double discount = parameters.riskFree().curve().discount(1);
        PricingMarket market = PricingMarket.of(parameters);

        for (int rank = 0; rank < losses.length; rank++) {
            if (rank < CHECKED || rank >= losses.length - CHECKED || rank % 50 == 0) {
                int path = byLoss.get(rank);
                double later = priced(scenario(market, block.oneYear(), path), new Warnings(), book).stream()
                        .mapToDouble(PricedPosition::value)
                        .sum();
                assertThat(losses[path]).isCloseTo(figure.value() - discount * later, within(share * figure.scr()));
            }
        }
        assertThat(figure.proxyError()).isPositive().isLessThan(0.005 * figure.scr());
    }

    private static ModelParameters scenario(PricingMarket market, FactorBlock factors, int path) {
        ModelParameters moved = market.run().withFits(fit -> {
            float[][] rows = factors.rows(fit.factor());
            DatedCurve curve = fit.curve();
            if (curve != null) {
                return fit.withCurve(moved(curve, ((RateDynamics) market.dynamics(fit.factor())).tenors(), rows, path));
            }
            NamedValues state = fit.fit().state();
            double scale = 1.0 + rows[0][path];
            if (state.numbers().containsKey(FactorFit.LEVEL)) {
                state = state.with(FactorFit.LEVEL, fit.level() * scale);
            } else if (state.vectors().containsKey("vols")) {
                state = state.with(
                        "vols",
                        Arrays.stream(state.vector("vols"))
                                .map(vol -> vol * scale)
                                .toArray());
            }
            if (fit.factor().kind().equals("equity-volatility")) {
                // A volatility stays with its strike, whose moneyness changes.
                double shares = 1.0 + factors.rows(new FactorId("EUR", "equity", DemoMarkets.SHARES))[0][path];
                state = state.with(
                        "across",
                        Arrays.stream(state.label("across").split(" ", -1))
                                .map(pct -> Double.toString(Double.parseDouble(pct) / shares))
                                .collect(Collectors.joining(" ")));
            }
            return fit.withFit(TestPositions.with(fit.fit(), "state", state));
        });
        return TestPositions.with(moved, "asOf", LATER);
    }

    private static DatedCurve moved(DatedCurve today, double[] tenors, float[][] rows, int path) {
        ZeroCurve moves = new ZeroCurve(
                Arrays.stream(tenors).boxed().toList(),
                Arrays.stream(rows).map(row -> (double) row[path]).toList());
        return new DatedCurve(LATER, today.curve().movedAs(ZeroCurve.flat(0), moves), today.longestTenor());
    }
}
