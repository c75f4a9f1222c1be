package dev.headroom.quant.capital.explain;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.LossSample;
import dev.headroom.quant.capital.Losses;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.revaluation.Revaluer;
import dev.headroom.quant.revaluation.Revaluer.Workspace;
import dev.headroom.quant.scenario.ScenarioGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The change between two SCRs, in three steps that add up to it.
 *
 * <p>The steps are estimated on a few blocks of common random numbers, and scaled to the full run. The step that is
 * usually the largest takes what is left: the portfolio change if there is one, otherwise the market move.
 *
 * @param marketMove from the new date's curves and filtered state, under the old parameters
 * @param recalibration then from the new parameters and settings
 * @param portfolioChange then from the new portfolio
 */
public record Attribution(double marketMove, double recalibration, double portfolioChange) {
    /** The mean of the losses beyond this quantile is near the SCR, and far smoother in a small sample. */
    private static final double SAMPLE_CONFIDENCE = 0.985;

    private static final int RUN_BLOCKS_PER_SAMPLED = 16;
    private static final int MOST_SAMPLED_BLOCKS = 4;

    /** An SCR and what it was computed from. */
    public record Basis(ModelParameters parameters, Portfolio portfolio, double scr) {}

    /** The split, or null if the old portfolio or the old parameters cannot be used on the new market. */
    public static @Nullable Attribution between(Basis before, Basis after) {
        int blocks = ScenarioBlock.count(after.parameters().typedSettings().scenarios()) / RUN_BLOCKS_PER_SAMPLED;
        try {
            return estimate(before, after, Math.max(Math.min(blocks, MOST_SAMPLED_BLOCKS), 1));
        } catch (BadInputException unusable) {
            return null;
        }
    }

    private static Attribution estimate(Basis before, Basis after, int blocks) {
        double change = after.scr() - before.scr();
        Portfolio held = before.portfolio();
        ModelParameters now = withFactorsOf(before.parameters(), after.parameters());
        ModelParameters moved = moved(before.parameters(), now, now);
        double atMoved = sample(moved, held, blocks);
        double atNew = sample(now, held, blocks);
        if (held.equals(after.portfolio())) {
            double recalibration = scale(after.scr(), atNew) * (atNew - atMoved);
            return new Attribution(change - recalibration, recalibration, 0);
        }
        double atOld = sample(moved(before.parameters(), before.parameters(), after.parameters()), held, blocks);
        double scale = scale(before.scr(), atOld);
        double marketMove = scale * (atMoved - atOld);
        double recalibration = scale * (atNew - atMoved);
        return new Attribution(marketMove, recalibration, change - marketMove - recalibration);
    }

    /** The new parameters, with the factors that only the old portfolio uses as they last stood. */
    private static ModelParameters withFactorsOf(ModelParameters old, ModelParameters now) {
        List<FactorFit> dropped = old.fits().stream()
                .filter(fit -> now.fit(fit.factor()).isEmpty())
                .toList();
        List<FactorId> gone = dropped.stream().map(FactorFit::factor).toList();
        List<Correlation> theirs = old.allCorrelations().stream()
                .filter(pair -> gone.contains(pair.first()) || gone.contains(pair.second()))
                .toList();
        return ModelParameters.of(
                new CalibratedMarket(
                        now.currency(),
                        now.asOf(),
                        Stream.concat(now.fits().stream(), dropped.stream()).toList(),
                        now.settings(),
                        now.programVersion()),
                Stream.concat(theirs.stream(), now.allCorrelations().stream()).toList(),
                now.warnings());
    }

    private static double scale(double scr, double sampled) {
        return sampled > 0 ? scr / sampled : 0;
    }

    /** Old parameters and settings on a market, with the random numbers of a run. */
    private static ModelParameters moved(ModelParameters old, ModelParameters market, ModelParameters run) {
        Map<String, String> settings = new TreeMap<>(old.settings());
        settings.put("seed", Long.toString(run.typedSettings().seed()));
        settings.put("scenarios", Integer.toString(run.typedSettings().scenarios()));
        List<FactorFit> fits = market.fits().stream()
                .map(now -> old.fit(now.factor())
                        .map(then -> now.withFit(withState(then.fit(), now.fit())))
                        .orElse(now))
                .toList();
        boolean sameFactors = factors(old).containsAll(factors(market));
        return ModelParameters.of(
                new CalibratedMarket(market.currency(), market.asOf(), fits, settings, market.programVersion()),
                (sameFactors ? old : market).allCorrelations(),
                List.of());
    }

    private static List<FactorId> factors(ModelParameters parameters) {
        return parameters.fits().stream().map(FactorFit::factor).toList();
    }

    /** The old fit in the new state, unless that is the state of another kind of model. */
    private static ModelFit withState(ModelFit old, ModelFit now) {
        boolean fits = old.model().equals(now.model())
                && now.state()
                        .numbers()
                        .keySet()
                        .containsAll(old.state().numbers().keySet())
                && now.state()
                        .vectors()
                        .keySet()
                        .containsAll(old.state().vectors().keySet());
        return new ModelFit(
                old.model(), old.parameters(), fits ? now.state() : old.state(), NamedValues.EMPTY, List.of());
    }

    private static double sample(ModelParameters parameters, Portfolio portfolio, int blocks) {
        PricingMarket market = PricingMarket.of(parameters);
        List<PricedPosition> positions = PricedPosition.all(portfolio, market, new Warnings());
        Revaluer revaluer = new Revaluer(positions);
        Revaluer.Book book = revaluer.book(positions, Horizon.ONE_YEAR);
        Workspace workspace = revaluer.workspace(Drivers.PATHS);
        ScenarioGenerator generator = ScenarioGenerator.forFigures(parameters);
        List<Losses> sampled = new ArrayList<>();
        for (int index = 0; index < blocks; index++) {
            ScenarioBlock block = generator.block(index);
            workspace.load(Horizon.ONE_YEAR, block);
            double[] exact = workspace.gains(book).losses();
            float[] losses = new float[block.paths()];
            for (int path = 0; path < losses.length; path++) {
                losses[path] = (float) exact[path];
                BadInputException.require(Double.isFinite(exact[path]), "a scenario has no finite value");
            }
            sampled.add(new Losses(losses, block.weights()));
        }
        Losses all = Losses.concatenated(sampled);
        return Math.max(new LossSample(all, all.amounts().length).shortfall(SAMPLE_CONFIDENCE), 0);
    }
}
