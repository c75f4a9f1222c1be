package dev.headroom.quant.models.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealRatesFactorTest {
    private static final List<MarketSnapshot> MONTHS = DemoMarket.snapshots().subList(0, 48);

    /** The same month's risk-free quotes less two points, as another curve's. */
    private static MarketSnapshot as(CurveName curve, MarketSnapshot day, int daysLater) {
        return new MarketSnapshot(
                day.currency(),
                day.date().plusDays(daysLater),
                day.quotesOf(CurveName.RISK_FREE).stream()
                        .map(quote -> new Quote(curve, quote.tenor(), quote.quote(), quote.ratePct() - 2))
                        .toList());
    }

    private static CalibratedMarket calibrate(Stream<MarketSnapshot> snapshots, Settings settings) {
        MarketHistory history = MarketHistory.of(snapshots.toList(), settings.section(CurveSettings.class));
        return new Calibrator(settings)
                .calibrate(history, history.latestDate(), NamedValues.EMPTY)
                .market();
    }

    @Test
    void otherCurvesAndLevelsLeaveRatesAndCreditAsTheyAre() {
        Stream<MarketSnapshot> others = MONTHS.stream()
                .flatMap(day -> Stream.of(
                        as(CurveName.REAL, day, 0),
                        as(CurveName.sovereign("IT"), day, 12),
                        new MarketSnapshot(
                                "EUR",
                                day.date().plusDays(20),
                                List.of(),
                                List.of(new Level("cpi", LevelKind.CPI, 100)),
                                List.of())));
        assertThat(calibrate(Stream.concat(MONTHS.stream(), others), Settings.DEFAULTS)
                        .fits())
                .containsAll(calibrate(MONTHS.stream(), Settings.DEFAULTS).fits());
    }

    @Test
    void aRealCurveNeedsNoNominalOneAndIsNotDrawnToItsUltimateRate() {
        Settings settings = Settings.DEFAULTS.with("curve.extrapolation", "smith-wilson");
        FactorFit real = calibrate(MONTHS.stream().map(day -> as(CurveName.REAL, day, 0)), settings)
                .fit(FactorId.real("EUR"))
                .orElseThrow();
        DatedCurve today = Objects.requireNonNull(real.curve());
        assertThat(today.curve().zeroRate(100)).isEqualTo(today.curve().zeroRate(today.longestTenor()));
        assertThat(new RealRatesFactor().dynamics(real, settings).tenors()).endsWith(today.longestTenor());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lmm", "hull-white", "cir++", "g2++"})
    void thirteenQuartersAreEnoughAndTwelveAreNot(String model) {
        Settings settings = Settings.DEFAULTS.with("rates.model", model);
        List<MarketSnapshot> quarters = IntStream.range(0, 13)
                .mapToObj(i -> MONTHS.get(3 * i + 2))
                .map(day -> new MarketSnapshot("EUR", day.date(), day.quotesOf(CurveName.RISK_FREE)))
                .toList();
        assertThat(MarketJoin.of(calibrate(quarters.stream(), settings)).rates().model())
                .isEqualTo(model);
        assertThatThrownBy(() -> MarketJoin.of(calibrate(quarters.stream().limit(12), settings)))
                .isInstanceOf(WarmingUpException.class);
    }
}
