package dev.headroom.quant.models.credit.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultRiskTest {
    /** The year-ends with the tightest spreads, where the intensity is near zero, and a crisis. */
    @ParameterizedTest
    @CsvSource({"aud, 2008", "aud, 2020", "aud, 2025", "usd, 1996", "usd, 2004"})
    void aLoneBRatedBondLosesAtLeastItsLossGivenDefault(String market, int year) {
        Settings settings = Settings.DEFAULTS.with("scenarios", 8192);
        MarketHistory history = MarketHistory.of(
                TestMarkets.read("data/markets/" + market + ".csv"), settings.section(CurveSettings.class));
        ModelParameters parameters = new Calibrator(settings)
                .calibrate(history, LocalDate.of(year, 12, 31), NamedValues.EMPTY)
                .parameters();
        Position bond = new Position(
                "B",
                PositionType.BOND,
                "Issuer",
                Rating.B,
                history.currency(),
                100,
                0,
                1,
                Maturity.parse("2y"),
                null,
                DayCount.ACT_ACT,
                null,
                Exposure.CORPORATE,
                Map.of());
        Figure figure = Engine.figure(parameters, new Portfolio("b", history.currency(), List.of(bond)));
        double riskFree = 100 * parameters.riskFree().curve().discount(2);
        // Recoveries are below their mean of 0.4 in the tail.
        assertThat(figure.scr()).isBetween(figure.value() - 0.4 * riskFree, figure.value() - 0.2 * riskFree);
    }
}
