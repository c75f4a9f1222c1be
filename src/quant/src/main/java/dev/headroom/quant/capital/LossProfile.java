package dev.headroom.quant.capital;

import dev.headroom.quant.model.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a run's losses give beside the SCR. */
record LossProfile(List<Figure.ValueAtRisk> valueAtRisk, Figure.Standalone standalone, LossDistribution distribution) {
    private static final List<Double> CONFIDENCES = List.of(0.85, 0.95, 0.99, LossSample.SCR_CONFIDENCE);

    /** The one-year losses from the lowest confidence that is reported. */
    static LossSample upperYear(List<ValuedBlock> blocks) {
        return LossSample.of(blocks, ValuedBlock::oneYear).from(CONFIDENCES.get(0));
    }

    static LossProfile of(List<ValuedBlock> blocks, LossSample upperYear) {
        List<Figure.ValueAtRisk> valueAtRisk = new ArrayList<>();
        for (Horizon horizon : Horizon.values()) {
            LossSample sample = horizon == Horizon.ONE_YEAR ? upperYear : LossSample.of(blocks, ValuedBlock::oneMonth);
            for (double confidence : CONFIDENCES) {
                valueAtRisk.add(new Figure.ValueAtRisk(horizon.months(), confidence, sample.quantile(confidence)));
            }
        }
        return new LossProfile(
                valueAtRisk,
                new Figure.Standalone(
                        capital(blocks, ValuedBlock::rates),
                        capital(blocks, ValuedBlock::spread),
                        capital(blocks, ValuedBlock::migration)),
                LossDistribution.of(LossSample.of(blocks, ValuedBlock::oneYear)));
    }

    private static double capital(List<ValuedBlock> blocks, Function<ValuedBlock, float[]> kind) {
        return Math.max(LossSample.of(blocks, kind).quantile(LossSample.SCR_CONFIDENCE), 0);
    }
}
