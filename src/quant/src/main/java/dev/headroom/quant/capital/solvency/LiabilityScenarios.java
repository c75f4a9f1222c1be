package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.discounting.MovingVa;
import dev.headroom.quant.capital.discounting.RegulatoryCurve;
import dev.headroom.quant.capital.discounting.RegulatoryMoves;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A run's scenarios as the liabilities see them under one set of rules. Safe for use by several threads. */
final class LiabilityScenarios {
    private final List<InCurrency> currencies = new ArrayList<>();

    /** The real curves are given with their tenors; the spreads are absent if the volatility adjustment is constant. */
    private record InCurrency(
            String currency,
            RegulatoryMoves moves,
            Map<FactorId, double[]> real,
            MovingVa va,
            CreditDynamics.@Nullable SpreadMoves spreads) {}

    LiabilityScenarios(PricingMarket market, Map<String, RegulatoryCurve> curves) {
        curves.forEach((currency, curve) -> {
            Map<FactorId, double[]> real = new TreeMap<>();
            for (FactorFit fit : market.run().fits()) {
                if (fit.curve() != null
                        && fit.factor().currency().equals(currency)
                        && !fit.factor().equals(FactorId.rates(currency))) {
                    real.put(fit.factor(), ((RateDynamics) market.dynamics(fit.factor())).tenors());
                }
            }
            PricingMarket own = market.in(currency);
            MovingVa va = curve.movingVa();
            BadInputException.require(
                    va.weights().isEmpty() || own.fit(FactorId.credit(currency)).isPresent(),
                    "solvency.curves.%s.vaWeights moves the volatility adjustment with spreads, but that market has none; add spread quotes",
                    currency);
            currencies.add(new InCurrency(
                    currency,
                    new RegulatoryMoves(own.rates(), curve),
                    real,
                    va,
                    va.weights().isEmpty() ? null : own.credit().spreadMoves(new double[] {va.tenorYears()})));
        });
    }

    /** What tells a pricer the tenors at which the curves of {@link #of} move. */
    Map<FactorId, FactorDynamics> dynamics() {
        Map<FactorId, FactorDynamics> dynamics = new HashMap<>();
        for (InCurrency one : currencies) {
            dynamics.put(FactorId.rates(one.currency()), one.moves());
            one.real().keySet().forEach(factor -> dynamics.put(factor, one.moves()));
        }
        return dynamics;
    }

    FactorBlock of(FactorBlock block) {
        Map<FactorId, float[][]> seen = new TreeMap<>(block.byFactor());
        for (InCurrency one : currencies) {
            float[][] nominal = block.rows(FactorId.rates(one.currency()));
            float[][] regulatory = one.moves().of(nominal, vaMoves(one, block, nominal[0].length));
            seen.put(FactorId.rates(one.currency()), regulatory);
            one.real()
                    .forEach((factor, tenors) ->
                            seen.put(factor, one.moves().ofReal(tenors, block.rows(factor), nominal, regulatory)));
        }
        return FactorBlock.of(seen);
    }

    private static float[] vaMoves(InCurrency one, FactorBlock block, int paths) {
        float[] moves = new float[paths];
        CreditDynamics.SpreadMoves spreads = one.spreads();
        if (spreads != null) {
            float[][] ratios = new float[1][paths];
            one.va().weights().forEach((rating, weight) -> {
                spreads.priceRatios(rating, block.rows(FactorId.credit(one.currency())), ratios);
                for (int path = 0; path < paths; path++) {
                    moves[path] -= (float) (weight
                            * Math.log(Math.max(ratios[0][path], Float.MIN_NORMAL))
                            / one.va().tenorYears());
                }
            });
        }
        return moves;
    }
}
