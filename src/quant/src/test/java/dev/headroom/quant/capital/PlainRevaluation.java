package dev.headroom.quant.capital;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.grid.CreditStates;
import dev.headroom.quant.revaluation.grid.CreditTerms;
import dev.headroom.quant.revaluation.grid.IncomeSettings;
import dev.headroom.quant.revaluation.grid.OwnShocks;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** What the grids and kernels compute: each payment of each bond in each scenario, in double precision. */
final class PlainRevaluation {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final Map<List<Object>, double[]> expected = new HashMap<>();
    private final boolean earns;
    private final PricingMarket market;
    private final ScenarioBlock block;
    private final Horizon horizon;
    private final FactorBlock factors;
    private final List<ZeroCurve> moves;

    PlainRevaluation(PricingMarket market, ScenarioBlock block, Horizon horizon) {
        this.market = market;
        this.block = block;
        earns = market.settings().section(IncomeSettings.class).income() == IncomeSettings.Income.EXPECTED;
        this.horizon = horizon;
        factors = block.at(horizon);
        List<Double> tenors = Arrays.stream(market.rateTenors()).boxed().toList();
        moves = IntStream.range(0, block.paths())
                .mapToObj(path -> new ZeroCurve(
                        tenors,
                        Arrays.stream(factors.rows(FactorId.rates("EUR")))
                                .map(row -> (double) row[path])
                                .toList()))
                .toList();
    }

    double[] losses(List<PricedPosition> positions) {
        double[] losses = new double[block.paths()];
        positions.forEach(position -> addLosses(position, losses));
        return losses;
    }

    private void addLosses(PricedPosition position, double[] losses) {
        CashFlows flows = position.flows();
        Rating from = flows.rating();
        CreditRisk credit = market.credit();
        CreditTerms terms = new CreditTerms(flows, market);
        float[][] rows = factors.rows(FactorId.credit("EUR"));
        double[] remaining = flows.payments().stream()
                .mapToDouble(payment -> Math.max(payment.years() - horizon.years(), 0))
                .toArray();
        CreditDynamics.SpreadMoves spreadMoves = credit.spreadMoves(remaining);
        Map<Rating, float[][]> ratios = new EnumMap<>(Rating.class);
        for (int path = 0; path < losses.length; path++) {
            double own = shock(position, path, OwnShocks::forSpread);
            int state = from == Rating.GOV ? -1 : state(position, terms, path);
            double change = CreditRisk.widening(rows)[path];
            double value = 0;
            for (int i = 0; i < remaining.length; i++) {
                Payment payment = flows.payments().get(i);
                double factor = held(flows, i, remaining[i]);
                if (state == CreditStates.DEFAULT) {
                    double recovery = terms.recovery()
                            * credit.clustering().recoveryFactor(credit.recovery(from), CreditRisk.cycle(rows)[path]);
                    factor = payment.years() > horizon.years() * NORMAL.cumulativeProbability(own) ? recovery : factor;
                } else {
                    Rating to = state < 0 ? Rating.GOV : Rating.SCALE.get(state);
                    if (from != Rating.GOV) {
                        double exponent = terms.base(from) * remaining[i];
                        value -= factor
                                * riskFreeValue(payment, -1)
                                * exponent
                                / (1 + 5 * exponent)
                                * Math.min(1 + change, 3)
                                * credit.clustering().issuerVolatility()
                                * Math.sqrt(horizon.years())
                                * own;
                    }
                    factor *= market.spreadDiscount(from, to, remaining[i])
                            / market.spreadDiscount(from, remaining[i])
                            * credit.moves().widening().priceRatio(terms.ownBase(to) * remaining[i] * change);
                    if (terms.followsRating()) {
                        factor *= ratios.computeIfAbsent(to, rating -> {
                            float[][] filled = new float[remaining.length][Drivers.PATHS];
                            spreadMoves.priceRatios(rating, rows, filled);
                            return filled;
                        })[i][path];
                    }
                }
                value += factor * riskFreeValue(payment, path);
            }
            losses[path] += flows.value() - value;
        }
    }

    private double held(CashFlows flows, int payment, double remaining) {
        return earns
                ? market.spreadDiscount(flows.rating(), remaining) * Math.exp(-flows.residualSpread() * remaining)
                : flows.spreadDiscount(payment);
    }

    private double shock(PricedPosition position, int path, ToDoubleBiFunction<Long, Integer> number) {
        long seed = market.settings().seed();
        int scenario = block.index() * Drivers.PATHS + path;
        String sector = position.position().sector();
        double share = sector.isEmpty() ? 0 : market.credit().clustering().sectorCorrelation();
        return Math.sqrt(1 - share) * number.applyAsDouble(OwnShocks.ofIssuer(seed, position.issuer()), scenario)
                + Math.sqrt(share) * number.applyAsDouble(OwnShocks.ofSector(seed, sector), scenario);
    }

    private int state(PricedPosition position, CreditTerms terms, int path) {
        CreditRisk credit = market.credit();
        Rating from = position.rating();
        double[] inAYear = expected.computeIfAbsent(
                List.of(Horizon.ONE_YEAR, from), key -> credit.expectedTransitions(Horizon.ONE_YEAR, from));
        double[] probabilities =
                expected.computeIfAbsent(List.of(horizon, from), key -> credit.expectedTransitions(horizon, from));
        double survival = 1 - inAYear[CreditStates.DEFAULT];
        double added = terms.addedHazard(-Math.log(survival));
        double correlation = credit.clustering().correlation(1 - survival * Math.exp(-added));
        double uniform = NORMAL.cumulativeProbability(
                Math.sqrt(correlation) * CreditRisk.cycle(factors.rows(FactorId.credit("EUR")))[path]
                        + Math.sqrt(1 - correlation) * shock(position, path, OwnShocks::forAssets));
        int state = CreditStates.DEFAULT;
        if (uniform < 1 - (1 - probabilities[state]) * Math.exp(-added * horizon.years())) {
            return state;
        }
        for (double below = probabilities[state]; uniform >= below && state > 0; ) {
            below += probabilities[--state];
        }
        return state;
    }

    /** On a path, or for -1 if rates do not move. */
    private double riskFreeValue(Payment payment, int path) {
        ZeroCurve curve = market.riskFree();
        double h = horizon.years();
        if (payment.years() <= h) {
            return payment.amount() * curve.discount(payment.fixingYears());
        }
        double amount = payment.amount();
        double years = payment.fixingYears() - h;
        if (years <= 0) {
            amount *= curve.discount(payment.fixingYears()) / curve.discount(payment.years());
            years = payment.years() - h;
        }
        return amount
                * curve.discount(h)
                * curve.discount(years)
                * (path < 0 ? 1 : moves.get(path).discount(years));
    }
}
