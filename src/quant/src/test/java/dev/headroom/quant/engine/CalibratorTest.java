package dev.headroom.quant.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibratorTest {
    private static final List<MarketSnapshot> SNAPSHOTS = DemoMarket.snapshots();

    private final Calibrator calibrator = new Calibrator(Settings.DEFAULTS);

    @Test
    void steppingFromCheckpointsGivesWhatAColdStartWithLaterQuotesGives() {
        MarketHistory growing = MarketHistory.of(SNAPSHOTS.subList(0, 37), CurveSettings.DEFAULTS);
        MarketHistory whole = MarketHistory.of(SNAPSHOTS, CurveSettings.DEFAULTS);
        NamedValues checkpoint = NamedValues.EMPTY;
        for (MarketSnapshot snapshot : SNAPSHOTS.subList(37, 42)) {
            growing.add(snapshot);
            Calibrator.Result stepped = calibrator.calibrate(growing, snapshot.date(), checkpoint);
            checkpoint = stepped.checkpoint();
            assertThat(stepped.parameters())
                    .isEqualTo(calibrator
                            .calibrate(whole, snapshot.date(), NamedValues.EMPTY)
                            .parameters());
        }
    }

    @Test
    void anotherVersionsCheckpointIsNotRead() {
        MarketHistory history = MarketHistory.of(SNAPSHOTS.subList(0, 38), CurveSettings.DEFAULTS);
        Calibrator.Result cold = calibrator.calibrate(history, history.latestDate(), NamedValues.EMPTY);
        NamedValues foreign = cold.checkpoint().with("programVersion", "0.0.1").with("credit/volatility", 9);
        assertThat(calibrator.calibrate(history, history.latestDate(), foreign)).isEqualTo(cold);
    }

    @Test
    void staleCreditQuotesAreKeptAndTheirAgeIsSaid() {
        MarketHistory history = MarketHistory.of(SNAPSHOTS.subList(0, 40), CurveSettings.DEFAULTS);
        MarketSnapshot last = SNAPSHOTS.get(39);
        LocalDate later = last.date().plusDays(20);
        history.add(new MarketSnapshot(last.currency(), later, last.quotes().subList(0, 9)));
        ModelParameters parameters =
                calibrator.calibrate(history, later, NamedValues.EMPTY).parameters();
        assertThat(parameters.spreads()).hasSize(15);
        assertThat(parameters.credit().warnings()).anyMatch(warning -> warning.contains("20 days old"));
        assertThat(parameters.credit().fit().label("lastQuoted"))
                .isEqualTo(last.date().toString());
        assertThat(parameters.warnings()).isEmpty();
    }
}
