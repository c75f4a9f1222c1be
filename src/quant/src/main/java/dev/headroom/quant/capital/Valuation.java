package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.LossSample.SCR_CONFIDENCE;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Parallel;
import dev.headroom.quant.Program;
import dev.headroom.quant.capital.standard.MarketRisk;
import dev.headroom.quant.capital.standard.StandardFormula;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.revaluation.Gains;
import dev.headroom.quant.revaluation.Revaluer;
import dev.headroom.quant.revaluation.Revaluer.Workspace;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import dev.headroom.quant.revaluation.grid.IncomeSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One portfolio on one run: values blocks of scenarios, in any order and on any threads, and merges them to a figure.
 *
 * <p>The loss at a horizon h is V(0) - P(0, h) V(h), where V is net assets and P today's risk-free discount factor.
 */
public final class Valuation {

    /** A figure names this many issuers and positions, so that its size is bounded. */
    private static final int NAMED_CONTRIBUTIONS = 20;

    private static final double DOUBTFUL_PROXY_ERROR = 0.02;

    private static final Set<PositionType> OWED =
            Set.of(PositionType.LIABILITY, PositionType.INFLATION_LIABILITY, PositionType.WITH_PROFIT);
    private static final Set<PositionType> DEBT =
            Set.of(PositionType.BOND, PositionType.FLOATER, PositionType.INFLATION_BOND, PositionType.LOAN);

    private final PricingMarket market;
    private final Portfolio portfolio;
    private final List<PricedPosition> positions;
    private final List<FactorFit> used;
    private final List<String> warnings;
    private final Reconciliation reconciliation;
    private final Revaluer revaluer;
    private final Revaluer.Book oneMonth;
    private final Revaluer.Book oneYear;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Valuation(PricingMarket market, Portfolio portfolio) {
        this.market = market;
        this.portfolio = portfolio;
        Scope scope = Pricers.scope(portfolio);
        used = market.run().fits().stream()
                .filter(fit -> scope.contains(fit.factor()))
                .toList();
        used.forEach(fit -> fit.fit().required());
        Warnings found = new Warnings();
        portfolio.warnings().forEach(found::add);
        positions = PricedPosition.all(portfolio, market, found);
        reconciliation = Reconciliation.required(portfolio, positions, market, found);
        MarketRisk.warn(positions, found);
        warnings = withRunWarnings(found);
        revaluer = new Revaluer(positions);
        List<Revaluer.Book> books = Parallel.blocks(
                2, index -> revaluer.book(positions, index == 0 ? Horizon.ONE_MONTH : Horizon.ONE_YEAR));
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
        Losses losses = losses(block, year.losses());
        Map<String, Losses> standalone = new TreeMap<>();
        year.byRisk().forEach((risk, part) -> standalone.put(risk, standalone(block, part)));
        return new ValuedBlock(
                block.index(),
                block.paths(),
                losses,
                losses(block, month.losses()).exceeding(ValuedBlock.ONE_MONTH_KEPT - 1),
                standalone,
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
                ? new Allocation(positions, revaluer, new Tail(blocks, quantile), quantile)
                        .contributions(allContributions ? Integer.MAX_VALUE : NAMED_CONTRIBUTIONS)
                : Contributions.NONE;
        LossSample.Interval interval = year.interval(SCR_CONFIDENCE, blocks);
        LossProfile profile = profiling.join();
        ModelParameters parameters = market.parameters();
        return new Figure(
                portfolio.id(),
                parameters.asOf(),
                parameters.currency(),
                market.settings().scenarios(),
                value(),
                Math.max(quantile, 0),
                Math.max(interval.low(), 0),
                Math.max(interval.high(), 0),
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
                profile.distribution(),
                marketDates(),
                positions.stream().noneMatch(held -> isLiability(held.position())),
                new Figure.SpreadIncome(
                        oneYear.spreadIncome(),
                        market.settings().section(IncomeSettings.class).income() == IncomeSettings.Income.EXPECTED),
                reconciliation);
    }

    /** The positions as they will stand at a horizon, from which a later market gives the loss that came about. */
    public FrozenBook freeze(Horizon horizon) {
        return FrozenBook.of(positions, revaluer, horizon);
    }

    public PricingMarket market() {
        return market;
    }

    /** Net assets today. */
    public double value() {
        return positions.stream().mapToDouble(PricedPosition::value).sum();
    }

    /** What is owed to policyholders or lenders. An overdraft or a derivative that is out of the money is neither. */
    private static boolean isLiability(Position position) {
        return (OWED.contains(position.type()) && position.notional() > 0)
                || (DEBT.contains(position.type()) && position.notional() < 0);
    }

    private Map<String, LocalDate> marketDates() {
        Map<String, LocalDate> dates = new TreeMap<>();
        for (FactorFit fit : used) {
            if (fit.date() != null) {
                dates.put(fit.factor().toString(), fit.date());
            }
        }
        return dates;
    }

    private StandardFormula standardFormula() {
        return StandardFormula.of(positions, market.settings());
    }

    private double proxyError() {
        return positions.stream()
                .mapToDouble(held -> Math.abs(held.instrument().proxyError())
                        * market.exchangeRate(held.position().currency()))
                .sum();
    }

    private Losses standalone(ScenarioBlock block, Gains.Part part) {
        double[] losses = new double[block.paths()];
        Arrays.setAll(losses, path -> 0 - (part.carry() + part.byPath()[path]));
        return losses(block, losses).exceeding(ValuedBlock.STANDALONE_KEPT - 1);
    }

    private Losses losses(ScenarioBlock block, double[] exact) {
        float[] losses = new float[block.paths()];
        for (int path = 0; path < losses.length; path++) {
            losses[path] = (float) exact[path];
            if (!Float.isFinite(losses[path])) {
                throw new BadInputException("portfolio " + portfolio.id() + " has no finite value in a scenario of "
                        + market.asOf() + "; check the fit with calibrate, and the amounts in the portfolio");
            }
        }
        return new Losses(losses, block.weights());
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
        FarPayments.warn(positions, found);
        if (portfolio.positions().isEmpty()) {
            found.add("The portfolio has no positions");
        }
        if (!LossSample.boundsScr(market.settings().scenarios())) {
            found.add("Too few scenarios for a 95% interval of the SCR; use at least 1000");
        }
        for (FactorFit fit : used) {
            boolean plain = !market.run().factors().contains(fit);
            Stream.concat(fit.warnings().stream(), fit.fit().warnings().stream())
                    .forEach(warning -> found.add(
                            plain || warning.startsWith(fit.factor().toString())
                                    ? warning
                                    : fit.factor() + ": " + warning));
        }
        return found.list();
    }
}
