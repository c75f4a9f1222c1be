package dev.headroom.quant.models.credit.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateDependenceTest {
    private static double estimate(int months, double correlation, double spreadVolatility) {
        Random random = new Random(1);
        List<DatedCurve> curves = new ArrayList<>();
        List<DatedSpreads> spreads = new ArrayList<>();
        double rate = 0.03;
        double spread = 0.01;
        for (int month = 0; month < months; month++) {
            LocalDate date = YearMonth.of(1900, 1).plusMonths(month).atEndOfMonth();
            double shock = random.nextGaussian();
            rate += 0.001 * shock;
            spread += spreadVolatility
                    * (correlation * shock + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
            curves.add(new DatedCurve(date, ZeroCurve.flat(rate), 10));
            spreads.add(new DatedSpreads(date, List.of(new Spread(Rating.A, 5, spread))));
        }
        return RateDependence.correlation(curves, spreads);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 0.7})
    void aKnownCorrelationIsRecovered(double correlation) {
        assertThat(estimate(2400, correlation, 1e-4)).isCloseTo(correlation, within(3 / Math.sqrt(2400)));
    }

    @Test
    void aShortHistoryIsShrunkAndAStillOneGivesZero() {
        assertThat(estimate(25, 1, 1e-4)).isCloseTo(0.5, within(1e-12));
        assertThat(estimate(100, 0.5, 0)).isZero();
        assertThat(estimate(1, 0.5, 1e-4)).isZero();
    }

    @Test
    void aRunAssumesNoHedgeUnlessTheCorrelationIsSet() {
        MarketHistory history = MarketHistory.of(TestMarkets.read("data/markets/aud.csv"), CurveSettings.DEFAULTS);
        assertThat(published(history, Settings.DEFAULTS)).isZero();
        assertThat(published(history, Settings.DEFAULTS.with("credit.rateCorrelation", 0.25)))
                .isEqualTo(0.25);
    }

    private static double published(MarketHistory history, Settings settings) {
        return new Calibrator(settings)
                .calibrate(history, LocalDate.of(2009, 12, 31), NamedValues.EMPTY)
                .parameters()
                .rateCreditCorrelation();
    }
}
