package dev.headroom.quant.capital;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.grid.CreditStates;
import dev.headroom.quant.revaluation.grid.MigrationDraws;
import dev.headroom.quant.revaluation.grid.MigrationPayoffs;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the grids and kernels compute: each payment of each bond in each scenario, in double precision. */
final class PlainRevaluation {
    private final PricingMarket market;
    private final ScenarioBlock block;
    private final Horizon horizon;
    private final FactorBlock factors;
    private final List<ZeroCurve> moves;

    PlainRevaluation(PricingMarket market, ScenarioBlock block, Horizon horizon) {
        this.market = market;
        this.block = block;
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
        double[] remaining = flows.payments().stream()
                .mapToDouble(payment -> Math.max(payment.years() - horizon.years(), 0))
                .toArray();
        CreditDynamics.SpreadMoves spreadMoves = market.credit().spreadMoves(remaining);
        Map<Rating, float[][]> ratios = new EnumMap<>(Rating.class);
        float[][] probabilities = new float[CreditStates.COUNT][Drivers.PATHS];
        if (from != Rating.GOV) {
            market.credit().transitions(horizon, from, factors.rows(FactorId.credit("EUR")), probabilities);
        }
        long key = MigrationDraws.key(market.settings().seed(), position.issuer());
        for (int path = 0; path < losses.length; path++) {
            double uniform = MigrationDraws.uniform(key, block.index() * Drivers.PATHS + path);
            int state = CreditStates.DEFAULT;
            for (double below = probabilities[state][path]; uniform >= below && state > 0; ) {
                below += probabilities[--state][path];
            }
            boolean defaults = from != Rating.GOV && state == CreditStates.DEFAULT;
            double value = 0;
            for (int i = 0; i < remaining.length; i++) {
                Payment payment = flows.payments().get(i);
                double factor = Math.exp(-flows.residualSpread() * remaining[i]);
                if (defaults) {
                    double when = horizon.years() * uniform / probabilities[state][path];
                    factor = payment.years() > when ? MigrationPayoffs.recovery(flows, market) : 1;
                } else if (from != Rating.GOV) {
                    Rating to = Rating.SCALE.get(state);
                    float[][] ratio = ratios.computeIfAbsent(to, rating -> {
                        float[][] filled = new float[remaining.length][Drivers.PATHS];
                        spreadMoves.priceRatios(rating, factors.rows(FactorId.credit("EUR")), filled);
                        return filled;
                    });
                    factor *= market.spreadDiscount(from, to, remaining[i]) * ratio[i][path];
                }
                value += factor * riskFreeValue(payment, path);
            }
            losses[path] += flows.value() - value;
        }
    }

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
                * moves.get(path).discount(years);
    }
}
