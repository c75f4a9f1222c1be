package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Positions laid out for revaluation at one horizon. Safe for use by several threads.
 *
 * <p>Every payment is first valued in its rating's {@link RatingCashFlows}, whose cost does not depend on the number of
 * positions. An issuer is then touched only on the paths on which it migrates.
 */
public final class GridBook {
    private final List<RatingCashFlows> ladders = new ArrayList<>();
    private final List<Holding> holdings = new ArrayList<>();
    private final List<ModelledRisk> riskFreeModels = new ArrayList<>();

    private record Name(int state, String issuer) {}

    private record Holding(long key, int state, MigrationPayoffs jumps, List<ModelledRisk> models) {}

    public GridBook(List<PricedPosition> positions, Timeline timeline) {
        Map<Integer, List<CashFlows>> byState = new TreeMap<>();
        Map<Name, List<PricedPosition>> byName =
                new TreeMap<>(Comparator.comparingInt(Name::state).thenComparing(Name::issuer));
        for (PricedPosition position : positions) {
            int state = CreditStates.of(position.rating());
            byState.computeIfAbsent(state, key -> new ArrayList<>()).add(position.flows());
            if (state == CreditStates.RISK_FREE) {
                riskFreeModels.addAll(models(List.of(position), timeline));
            } else {
                byName.computeIfAbsent(new Name(state, position.issuer()), key -> new ArrayList<>())
                        .add(position);
            }
        }
        byState.forEach((state, legs) -> ladders.add(new RatingCashFlows(
                state == CreditStates.RISK_FREE ? netted(legs, timeline.market()) : legs, state, timeline)));
        byName.forEach((name, held) -> holdings.add(new Holding(
                MigrationDraws.key(timeline.market().settings().seed(), name.issuer()),
                name.state(),
                new MigrationPayoffs(held.stream().map(PricedPosition::flows).toList(), name.state(), timeline),
                models(held, timeline))));
    }

    /** The gains on the scenarios that both arguments have loaded. */
    GridGains gains(PriceMoves moves, MigrationDraws migrations) {
        GridGains gains = new GridGains(moves.paths());
        ladders.forEach(ladder -> ladder.addTo(gains, moves));
        riskFreeModels.forEach(model -> model.addTo(gains, moves, migrations));
        for (Holding holding : holdings) {
            migrations.draw(holding.key(), holding.state());
            holding.jumps().addTo(gains, moves, migrations);
            holding.models().forEach(model -> model.addTo(gains, moves, migrations));
        }
        return gains;
    }

    private static List<ModelledRisk> models(List<PricedPosition> positions, Timeline timeline) {
        List<ModelledRisk> models = new ArrayList<>();
        for (PricedPosition position : positions) {
            if (position.instrument() instanceof ModelledInstrument instrument) {
                models.add(new ModelledRisk(instrument, timeline));
            }
        }
        return models;
    }

    /** Sums fixed risk-free payments by day before they are discounted, so that matched ones cancel exactly. */
    private static List<CashFlows> netted(List<CashFlows> legs, PricingMarket market) {
        List<CashFlows> netted = new ArrayList<>();
        Map<Integer, Double> byDay = new TreeMap<>();
        for (CashFlows leg : legs) {
            if (leg.residualSpread() != 0 || leg.isFloating()) {
                netted.add(leg);
            } else {
                leg.payments().forEach(payment -> byDay.merge(payment.day(), payment.amount(), Double::sum));
            }
        }
        List<Payment> payments = new ArrayList<>();
        byDay.forEach((day, amount) -> payments.add(Payment.fixed(day, amount)));
        netted.add(CashFlows.of(payments, Rating.GOV, market));
        return netted;
    }
}
