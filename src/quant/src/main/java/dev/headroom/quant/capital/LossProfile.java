package dev.headroom.quant.capital;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
        Map<String, Double> standalone = new TreeMap<>();
        for (String risk : blocks.get(0).standalone().keySet()) {
            standalone.put(
                    risk,
                    capital(blocks, block -> requireNonNull(block.standalone().get(risk))));
        }
        return new LossProfile(
                valueAtRisk,
                Figure.Standalone.of(standalone),
                LossDistribution.of(LossSample.of(blocks, ValuedBlock::oneYear)));
    }

    private static double capital(List<ValuedBlock> blocks, Function<ValuedBlock, Losses> kind) {
        return Math.max(LossSample.of(blocks, kind).quantile(LossSample.SCR_CONFIDENCE), 0);
    }
}
