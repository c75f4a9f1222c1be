package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.LossSample.SCR_CONFIDENCE;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Parallel;
import dev.headroom.quant.Program;
import dev.headroom.quant.calibration.ModelParameters;
import dev.headroom.quant.capital.Revaluer.Workspace;
import dev.headroom.quant.capital.standard.Holding;
import dev.headroom.quant.capital.standard.StandardFormula;
import dev.headroom.quant.instruments.ModelledInstrument;
import dev.headroom.quant.instruments.PricingMarket;
import dev.headroom.quant.instruments.Warnings;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.model.Drivers;
import dev.headroom.quant.model.Horizon;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.ScenarioBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One portfolio on one run: values blocks of scenarios, in any order and on any threads, and merges them to a figure.
 *
 * <p>The loss at a horizon h is V(0) - P(0, h) V(h), where V is net assets and P today's risk-free discount factor.
 */
public final class Valuation {
    /** Cash flows this little beyond the last quote are there only because of leap days. */
    private static final double EXTRAPOLATION_MARGIN_YEARS = 0.25;

    /** A figure names this many issuers and positions, so that its size is bounded. */
    private static final int NAMED_CONTRIBUTIONS = 20;

    private static final double DOUBTFUL_PROXY_ERROR = 0.02;

    private final PricingMarket market;
    private final Portfolio portfolio;
    private final List<PricedPosition> positions;
    private final List<String> warnings;
    private final Revaluer revaluer;
    private final Timeline monthAhead;
    private final Timeline yearAhead;
    private final Book oneMonth;
    private final Book oneYear;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Valuation(PricingMarket market, Portfolio portfolio) {
        this.market = market;
        this.portfolio = portfolio;
        Warnings found = new Warnings();
        portfolio.warnings().forEach(found::add);
        positions = PricedPosition.all(portfolio, market, found);
        warnings = withRunWarnings(found);
        revaluer = new Revaluer(market, positions);
        monthAhead = revaluer.timeline(Horizon.ONE_MONTH);
        yearAhead = revaluer.timeline(Horizon.ONE_YEAR);
        List<Book> books = Parallel.blocks(2, index -> new Book(positions, index == 0 ? monthAhead : yearAhead));
        oneMonth = books.get(0);
        oneYear = books.get(1);
    }

    /**
     * Prices the portfolio and prepares it for scenarios.
     *
     * @throws BadInputException if a position cannot be valued on this market
     */
    public static Valuation of(ModelParameters parameters, Portfolio portfolio) {
        return new Valuation(PricingMarket.of(parameters), portfolio);
    }

    /** The losses on one block of this run's scenarios. */
    public ValuedBlock value(ScenarioBlock block) {
        Workspace polled = idle.poll();
        Workspace workspace = polled == null ? revaluer.workspace(Drivers.PATHS) : polled;

        workspace.load(Horizon.ONE_MONTH, block);
        Gains month = workspace.gains(oneMonth);
        workspace.load(Horizon.ONE_YEAR, block);
        Gains year = workspace.gains(oneYear);
        idle.add(workspace);
        float[] losses = losses(block, year::loss);
        return new ValuedBlock(
                block.index(),
                block.paths(),
                losses,
                Selection.largest(losses(block, month::loss), ValuedBlock.ONE_MONTH_KEPT),
                standalone(block, year.rates, year.rollDown),
                standalone(block, year.spread, 0),
                standalone(block, year.migration, 0),
                Tail.worst(block.oneYear(), losses));
    }

    /** The figure, from every block of the run, each once, in any order. */
    public Figure merge(List<ValuedBlock> valued) {
        return merge(valued, false);
    }

    /** The same, with the contribution of every issuer and position if asked for. */
    public Figure merge(List<ValuedBlock> valued, boolean allContributions) {
        List<ValuedBlock> blocks = complete(valued);
        // Other cores work on these while this one finds the SCR and its tail.
        ForkJoinTask<StandardFormula> standardFormula =
                ForkJoinTask.adapt(this::standardFormula).fork();
        ForkJoinTask<String> version = ForkJoinTask.adapt(portfolio::version).fork();
        LossSample year = LossProfile.upperYear(blocks);
        ForkJoinTask<LossProfile> profiling =
                ForkJoinTask.adapt(() -> LossProfile.of(blocks, year)).fork();
        double quantile = year.quantile(SCR_CONFIDENCE);
        List<String> notes = new ArrayList<>(warnings);
        if (quantile < 0) {
            notes.add("The portfolio gains even at the 99.5% quantile, so its SCR is zero");
        }
        double proxyError = proxyError();
        if (proxyError > DOUBTFUL_PROXY_ERROR * Math.max(quantile, 0)) {
            notes.add("The error of the proxies that revalue positions is over 2% of the SCR; see proxyError");
        }
        Contributions contributions = quantile > 0
                ? new Allocation(positions, revaluer, yearAhead, new Tail(blocks, quantile), quantile)
                        .contributions(allContributions ? Integer.MAX_VALUE : NAMED_CONTRIBUTIONS)
                : Contributions.NONE;
        LossProfile profile = profiling.join();
        ModelParameters parameters = market.parameters();
        return new Figure(
                portfolio.id(),
                parameters.asOf(),
                parameters.currency(),
                market.settings().scenarios(),
                value(),
                Math.max(quantile, 0),
                Math.max(year.low(SCR_CONFIDENCE), 0),
                Math.max(year.high(SCR_CONFIDENCE), 0),
                Math.max(year.shortfall(SCR_CONFIDENCE), 0),
                profile.valueAtRisk(),
                profile.standalone(),
                notes,
                new Figure.Trace(
                        parameters.fingerprint(),
                        version.join(),
                        Fingerprint.of(parameters.settings()),
                        market.settings().seed(),
                        Program.VERSION),
                quantile > 0 ? value() / quantile : null,
                proxyError,
                standardFormula.join(),
                contributions,
                profile.distribution());
    }

    /** The positions as they will stand at a horizon, from which a later market gives the loss that came about. */
    public FrozenBook freeze(Horizon horizon) {
        return Freezer.freeze(positions, value(), horizon == Horizon.ONE_YEAR ? yearAhead : monthAhead);
    }

    public PricingMarket market() {
        return market;
    }

    /** Net assets today. */
    public double value() {
        return positions.stream()
                .mapToDouble(position -> position.instrument().value())
                .sum();
    }

    private StandardFormula standardFormula() {
        List<Holding> holdings = positions.stream()
                .map(held -> new Holding(held.position(), held.issuer(), held.instrument()))
                .toList();
        return StandardFormula.of(holdings, market.parameters().riskFree(), market.settings());
    }

    private double proxyError() {
        return positions.stream()
                .mapToDouble(held ->
                        held.instrument() instanceof ModelledInstrument model ? Math.abs(model.proxyError()) : 0)
                .sum();
    }

    private float[] standalone(ScenarioBlock block, float[] gains, double carry) {
        return Selection.largest(losses(block, path -> 0 - (carry + gains[path])), ValuedBlock.STANDALONE_KEPT);
    }

    private float[] losses(ScenarioBlock block, IntToDoubleFunction loss) {
        float[] losses = new float[block.paths()];
        for (int path = 0; path < losses.length; path++) {
            losses[path] = (float) loss.applyAsDouble(path);
            if (!Float.isFinite(losses[path])) {
                throw new BadInputException("portfolio " + portfolio.id() + " has no finite value in a scenario of "
                        + market.asOf() + "; check the fit with calibrate, and the amounts in the portfolio");
            }
        }
        return losses;
    }

    private List<ValuedBlock> complete(List<ValuedBlock> valued) {
        List<ValuedBlock> blocks = new ArrayList<>(valued);
        blocks.sort(Comparator.comparingInt(ValuedBlock::index));
        int expected = ScenarioBlock.count(market.settings().scenarios());
        if (blocks.size() != expected
                || IntStream.range(0, expected).anyMatch(i -> blocks.get(i).index() != i)) {
            throw new IllegalArgumentException("A figure needs each of its " + expected + " blocks once");
        }
        return blocks;
    }

    private List<String> withRunWarnings(Warnings found) {
        ModelParameters parameters = market.parameters();
        double quoted = parameters.riskFree().longestTenor();
        for (PricedPosition position : positions) {
            if (position.instrument().years() > quoted + EXTRAPOLATION_MARGIN_YEARS) {
                found.add("Pays beyond the last risk-free quote, where the curve is extrapolated", position.position());
            }
        }
        if (portfolio.positions().isEmpty()) {
            found.add("The portfolio has no positions");
        }
        if (!LossSample.boundsScr(market.settings().scenarios())) {
            found.add("Too few scenarios for a 95% interval of the SCR; use at least 1000");
        }
        parameters.warnings().forEach(found::add);
        parameters.rates().warnings().forEach(found::add);
        ModelFit credit = parameters.credit();
        if (credit != null && positions.stream().anyMatch(position -> position.rating() != Rating.GOV)) {
            credit.warnings().forEach(found::add);
        }
        return found.list();
    }
}
