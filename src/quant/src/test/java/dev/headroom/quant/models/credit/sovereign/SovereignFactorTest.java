package dev.headroom.quant.models.credit.sovereign;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SovereignFactorTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 8192);
    private static final LocalDate AS_OF = LocalDate.of(2019, 12, 31);

    /** The generated risk-free curve without its ratings, and one day's flat Italian curve. */
    private static MarketHistory market(double spreadPct) {
        return MarketHistory.of(
                DemoMarket.snapshots().stream()
                        .filter(day -> !day.date().isAfter(AS_OF))
                        .map(day -> {
                            List<Quote> quotes = new ArrayList<>(day.quotesOf(CurveName.RISK_FREE));
                            if (day.date().equals(AS_OF)) {
                                quotes.add(new Quote(
                                        CurveName.sovereign("IT"), Tenor.ofYears(10), QuoteKind.SPREAD, spreadPct));
                            }
                            return new MarketSnapshot("EUR", day.date(), quotes);
                        })
                        .toList(),
                CurveSettings.DEFAULTS);
    }

    private static Figure figure(double spreadPct, Position... positions) {
        Portfolio book = portfolio(positions);
        return Engine.figure(
                new Calibrator(SETTINGS).parameters(Pricers.scope(book), List.of(market(spreadPct)), AS_OF), book);
    }

    private static Position zero(String country, Rating rating, String maturity) {
        return bond("S", rating, 1e6, 0, maturity).toBuilder().country(country).build();
    }

    @Test
    void aBondIsDiscountedOnItsCountrysCurveAndLosesTheRecipesQuantile() {
        Figure riskFree = figure(1.5, zero("", Rating.GOV, "2190d"));
        Figure italian = figure(1.5, zero("IT", Rating.GOV, "2190d"));
        assertThat(italian.value()).isCloseTo(riskFree.value() * Math.exp(-0.015 * 6), withinPercentage(1e-9));
        double rise = 0.02 * Math.expm1(3.12 * 0.4 * 1.15);
        // The quantile's standard error is about 3% here.
        assertThat(italian.standalone().spread() / italian.value())
                .isCloseTo(-Math.expm1(-5 * rise), withinPercentage(10));
        assertThat(italian.standalone().migration()).isZero();
        assertThat(italian.marketDates()).containsOnlyKeys("EUR/rates", "EUR/sovereign/IT");
    }

    @Test
    void aWideSpreadTakesNoMoreThanADefaultAndAWorseRatingNeverLowersTheScr() {
        Figure government = figure(25, zero("IT", Rating.GOV, "10y"));
        assertThat(government.standalone().spread() / government.value()).isBetween(0.65, 0.72);
        for (Rating rating : List.of(Rating.BBB, Rating.BB, Rating.B, Rating.CC)) {
            assertThat(figure(4, zero("IT", rating, "10y")).scr())
                    .isGreaterThan(
                            0.9999 * figure(4, zero("IT", Rating.GOV, "10y")).scr());
        }
    }

    @Test
    void aLowRatingDefaultsAndRecoversByTheTablesAndADowngradeIsNotChargedTwice() {
        Figure low = figure(2, zero("IT", Rating.B, "2y"));
        assertThat(low.standalone().migration())
                .isCloseTo(
                        low.value()
                                - 0.5977 * figure(2, zero("", Rating.GOV, "2y")).value(),
                        withinPercentage(1));
        assertThat(figure(2, zero("IT", Rating.BBB, "2y")).standalone().migration())
                .isZero();
        SovereignMigration tables = new SovereignMigration(ZeroCurve.flat(0), true);
        assertThat(tables.expectedTransitions(Horizon.ONE_YEAR, Rating.A))
                .containsExactly(new double[] {0, 0.03878, 0.91879, 0.03059, 0.0112, 0.00065, 0, 0, 0}, within(2e-5));
        assertThat(tables.expectedTransitions(Horizon.ONE_YEAR, Rating.CCC))
                .containsExactly(new double[] {0, 0, 0, 0, 0.04091, 0, 0.91701, 0, 0.04209}, within(2e-5));
    }

    @Test
    void withoutACurveAPriceShowsTheSpreadAndWithNeitherTheBondIsRiskFree() {
        Figure riskFree = figure(1.5, zero("", Rating.GOV, "6y"));
        Figure bare = figure(1.5, zero("ES", Rating.GOV, "6y"));
        assertThat(bare.scr()).isEqualTo(riskFree.scr());
        assertThat(bare.warnings()).contains("No curve sovereign:ES and no price, so valued as risk-free: S");
        Figure quoted = figure(1.5, zero("IT", Rating.GOV, "6y"));
        Figure priced = figure(1.5, zero("ES", Rating.GOV, "6y").withPrice(quoted.value() / 1e4));
        assertThat(priced.standalone().spread()).isCloseTo(quoted.standalone().spread(), withinPercentage(15));
        assertThat(priced.warnings()).anyMatch(warning -> warning.contains("moves by the sovereign prior"));
    }
}
