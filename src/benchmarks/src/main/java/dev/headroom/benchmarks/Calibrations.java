package dev.headroom.benchmarks;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Calibrations from nothing: none has a checkpoint. */
@State(Scope.Benchmark)
public class Calibrations {
    private final List<DatedSpreads> dense = spreads(Workloads.denseCredit());
    private final List<DatedSpreads> monthly = spreads(Workloads.monthlyCredit());
    private final List<MarketSnapshot> history = Workloads.longHistory();

    /** The updates that one call of {@link #filter} makes. */
    static int filterDates() {
        return spreads(Workloads.denseCredit()).size();
    }

    @Benchmark
    public CreditModel.Calibration filter() {
        return credit(dense, Workloads.FIXED_CREDIT);
    }

    @Benchmark
    public CreditModel.Calibration refit() {
        return credit(monthly, Settings.DEFAULTS);
    }

    @Benchmark
    public ModelParameters tenthOfHistory() {
        return Workloads.calibrated(
                history.subList(history.size() - history.size() / 10, history.size()), Settings.DEFAULTS);
    }

    @Benchmark
    public ModelParameters wholeHistory() {
        return Workloads.calibrated(history.subList(history.size() % 10, history.size()), Settings.DEFAULTS);
    }

    private static CreditModel.Calibration credit(List<DatedSpreads> spreads, Settings settings) {
        return CreditModels.named(settings.section(CreditSettings.class).model())
                .calibrate(
                        spreads,
                        spreads.get(spreads.size() - 1).date(),
                        settings.section(CreditSettings.class),
                        settings.seed(),
                        NamedValues.EMPTY)
                .orElseThrow();
    }

    private static List<DatedSpreads> spreads(List<MarketSnapshot> snapshots) {
        MarketHistory market = MarketHistory.of(snapshots, CurveSettings.DEFAULTS);
        return market.spreads(market.latestDate());
    }
}
