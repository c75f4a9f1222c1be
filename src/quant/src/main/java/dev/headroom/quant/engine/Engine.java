package dev.headroom.quant.engine;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.ValuedBlock;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A whole run in one process, on all cores: the steps that the services take, and so the same digits. */
public final class Engine {
    private Engine() {}

    /** The parameters of a portfolio's run on the latest of some markets' snapshots, of which there is at least one. */
    public static ModelParameters parameters(List<MarketSnapshot> snapshots, Portfolio portfolio, Settings settings) {
        List<MarketHistory> markets = snapshots.stream()
                .collect(Collectors.groupingBy(MarketSnapshot::currency, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> MarketHistory.of(own, settings.section(CurveSettings.class)))
                .toList();
        LocalDate latest = markets.stream()
                .map(MarketHistory::latestDate)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Calibrator(settings).parameters(Pricers.scope(portfolio), markets, latest);
    }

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
