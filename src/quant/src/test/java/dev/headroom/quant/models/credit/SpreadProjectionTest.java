package dev.headroom.quant.models.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadProjectionTest {
    private static final MarketHistory DEMO = MarketHistory.of(DemoMarket.snapshots(), CurveSettings.DEFAULTS);

    private static CreditDynamics dynamics(String name) {
        CreditModel model = CreditModels.named(name);
        LocalDate asOf = DEMO.latestDate();
        return model.dynamics(model.calibrate(DEMO.spreads(asOf), asOf, CreditSettings.DEFAULTS, 1, NamedValues.EMPTY)
                .orElseThrow()
                .fit());
    }

    private static SpreadProjection.Paths start(CreditDynamics dynamics, Measure measure) {
        return dynamics.projection(new ProjectionGrid(measure, 100, List.of(0.5, 7.0)))
                .start();
    }

    @ParameterizedTest
    @ValueSource(strings = {"markov-clock", "inter-rating"})
    void theFirstRealWorldYearIsThatOfTheCapitalRunButForTheResidual(String model) {
        CreditDynamics dynamics = dynamics(model);
        float[][] factors = new float[dynamics.factors().size()][Drivers.PATHS];
        dynamics.simulate(Drivers.of(1, "credit", 0), new float[factors.length][Drivers.PATHS], factors);
        if (dynamics.factors().contains("residual")) {
            Arrays.fill(factors[dynamics.factors().indexOf("residual")], 0);
        }
        SpreadProjection.Paths paths = start(dynamics, Measure.REAL_WORLD);
        double[] spreads = new double[Drivers.PATHS];
        paths.spreads(Rating.BB, 1, spreads);
        assertThat(spreads[0]).isCloseTo(dynamics.spread(Rating.BB, 7), within(1e-7));

        paths.advance(Drivers.of(1, "credit", 0));
        for (Rating rating : List.of(Rating.AAA, Rating.A, Rating.B)) {
            float[][] ratios = new float[1][Drivers.PATHS];
            dynamics.spreadMoves(new double[] {7}).priceRatios(rating, factors, ratios);
            paths.spreads(rating, 1, spreads);
            double today = dynamics.spread(rating, 7);
            double[] expected = new double[Drivers.PATHS];
            Arrays.setAll(expected, path -> today - Math.log(ratios[0][path]) / 7);
            assertThat(spreads).containsExactly(expected, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"markov-clock, REAL_WORLD", "markov-clock, RISK_NEUTRAL", "inter-rating, REAL_WORLD"})
    void spreadsStayPositiveOrderedAndOfASaneSizeForACentury(String model, Measure measure) {
        SpreadProjection.Paths paths = start(dynamics(model), measure);
        for (int year = 0; year < 100; year++) {
            paths.advance(Drivers.of(year, "credit", 0));
        }
        double[] better = new double[Drivers.PATHS];
        for (Rating rating : List.of(Rating.AA, Rating.A, Rating.BBB)) {
            double[] spreads = new double[Drivers.PATHS];
            paths.spreads(rating, 1, spreads);
            for (int path = 0; path < spreads.length; path++) {
                assertThat(spreads[path]).isGreaterThan(better[path]);
            }
            better = spreads;
        }
        assertThat(Arrays.stream(better).average().orElseThrow()).isBetween(0.002, 0.1);
    }

    @Test
    void theInterRatingModelRefusesTheRiskNeutralMeasure() {
        assertThatThrownBy(() -> start(dynamics("inter-rating"), Measure.RISK_NEUTRAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("markov-clock");
    }
}
