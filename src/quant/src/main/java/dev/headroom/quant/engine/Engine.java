package dev.headroom.quant.engine;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.ValuedBlock;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.util.List;

/** A whole run in one process, on all cores: the steps that the services take, and so the same digits. */
public final class Engine {
    private Engine() {}

    public static Figure figure(ModelParameters parameters, Portfolio portfolio) {
        Valuation valuation = Valuation.of(parameters, portfolio);
        return valuation.merge(valueBlocks(parameters, valuation, () -> {}));
    }

    /** Every block of a run, valued and in order. The callback runs after each, on any thread. */
    public static List<ValuedBlock> valueBlocks(ModelParameters parameters, Valuation valuation, Runnable afterBlock) {
        ScenarioGenerator generator = ScenarioGenerator.forFigures(parameters);
        return Parallel.blocks(generator.blocks(), index -> {
            ValuedBlock block = valuation.value(generator.block(index));
            afterBlock.run();
            return block;
        });
    }
}
