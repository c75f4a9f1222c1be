package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Parallel;
import dev.headroom.quant.capital.LossSample;
import dev.headroom.quant.capital.Losses;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.Revaluer;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Headroom's SCR in place of the market module: the 99.5% quantile of the one-year loss, with assets on the market's
 * curves and liabilities on the regulatory ones. Every set of rules has the same scenarios and the same assets.
 */
final class InternalModel {
    private static final double CONFIDENCE = 0.995;

    /** Some positions, laid out for the one-year horizon. */
    private static final class Side {
        private final Revaluer revaluer;
        private final Revaluer.Book book;
        private final Queue<Revaluer.Workspace> idle = new ConcurrentLinkedQueue<>();

        Side(List<PricedPosition> positions) {
            revaluer = new Revaluer(positions);
            book = revaluer.book(positions, Horizon.ONE_YEAR);
        }

        double[] losses(ScenarioBlock block) {
            Revaluer.Workspace workspace =
                    Objects.requireNonNullElseGet(idle.poll(), () -> revaluer.workspace(Drivers.PATHS));
            workspace.load(Horizon.ONE_YEAR, block);
            double[] losses = workspace.gains(book).losses();
            idle.add(workspace);
            return losses;
        }
    }

    private InternalModel() {}

    /** The requirement beside each of some sets of liabilities. */
    static double[] requirements(PricingMarket market, List<PricedPosition> assets, List<Liabilities> byRules) {
        ScenarioGenerator generator = ScenarioGenerator.forFigures(market.run());
        Side held = new Side(assets);
        List<Side> owed = byRules.stream()
                .map(liabilities -> new Side(liabilities.positions()))
                .toList();
        List<List<Losses>> blocks = Parallel.blocks(generator.blocks(), index -> {
            ScenarioBlock block = generator.block(index);
            double[] ofAssets = held.losses(block);
            return IntStream.range(0, owed.size())
                    .mapToObj(rules -> {
                        FactorBlock seen =
                                byRules.get(rules).scenarios().orElseThrow().of(block.oneYear());
                        return sum(
                                block,
                                ofAssets,
                                owed.get(rules).losses(new ScenarioBlock(index, block.paths(), seen, seen)));
                    })
                    .toList();
        });
        return IntStream.range(0, owed.size())
                .mapToObj(rules -> Losses.concatenated(
                        blocks.stream().map(block -> block.get(rules)).toList()))
                .mapToDouble(losses ->
                        Math.max(new LossSample(losses, market.settings().scenarios()).quantile(CONFIDENCE), 0))
                .toArray();
    }

    private static Losses sum(ScenarioBlock block, double[] ofAssets, double[] ofLiabilities) {
        float[] losses = new float[block.paths()];
        for (int path = 0; path < losses.length; path++) {
            losses[path] = (float) (ofAssets[path] + ofLiabilities[path]);
            if (!Float.isFinite(losses[path])) {
                throw new BadInputException(
                        "the undertaking has no finite value in a scenario; check the fit with calibrate, and its amounts");
            }
        }
        return new Losses(losses, block.weights());
    }
}
