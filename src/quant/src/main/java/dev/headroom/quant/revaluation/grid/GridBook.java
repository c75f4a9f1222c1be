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
 * <p>Every payment is first valued in the {@link RatingCashFlows}, whose cost does not depend on the number of
 * positions. An issuer is then touched only on the paths on which it migrates.
 */
public final class GridBook {
    private final RatingCashFlows ladders;
    private final List<Holding> holdings = new ArrayList<>();
    private final List<ModelledRisk> riskFreeModels = new ArrayList<>();

    /** What positions must share to migrate as one. A state's bonds stand alone, since each one's recovery has a limit of its own. */
    private record Name(int state, String issuer, String sector, double addedHazard, int alone) {
        static final Comparator<Name> ORDER = Comparator.comparingInt(Name::state)
                .thenComparing(Name::issuer)
                .thenComparing(Name::sector)
                .thenComparingDouble(Name::addedHazard)
                .thenComparingInt(Name::alone);
    }

    private record Held(PricedPosition position, HorizonLeg leg) {}

    private record Holding(
            MigrationDraws.Obligor obligor, float exposure, MigrationPayoffs jumps, List<ModelledRisk> models) {}

    public GridBook(List<PricedPosition> positions, Timeline timeline) {
        List<CashFlows> government = new ArrayList<>();
        List<HorizonLeg> legs = new ArrayList<>();
        Map<Name, List<Held>> byName = new TreeMap<>(Name.ORDER);
        for (PricedPosition position : positions) {
            int state = CreditStates.of(position.rating());
            if (state == CreditStates.RISK_FREE) {
                government.add(position.flows());
                riskFreeModels.addAll(models(List.of(position), timeline));
                continue;
            }
            HorizonLeg leg = new HorizonLeg(position.flows(), timeline, timeline.earnsSpreads());
            legs.add(leg);
            Name name = new Name(
                    state,
                    position.issuer(),
                    position.position().sector(),
                    leg.terms().addedHazard(timeline.hazard(state)),
                    timeline.market().credit().isSovereign() ? legs.size() : 0);
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(new Held(position, leg));
        }
        netted(government, timeline.market())
                .forEach(flows -> legs.add(new HorizonLeg(flows, timeline, timeline.earnsSpreads())));
        ladders = new RatingCashFlows(legs, timeline);
        byName.forEach((name, held) -> holdings.add(holding(name, held, timeline)));
    }

    private static Holding holding(Name name, List<Held> held, Timeline timeline) {
        long seed = timeline.market().settings().seed();
        List<HorizonLeg> legs =
                held.stream().map(Held::leg).filter(leg -> leg.size() > 0).toList();
        return new Holding(
                new MigrationDraws.Obligor(
                        OwnShocks.ofIssuer(seed, name.issuer()),
                        name.sector().isBlank() ? null : OwnShocks.ofSector(seed, name.sector()),
                        timeline.limits(name.state(), name.addedHazard())),
                (float) legs.stream().mapToDouble(HorizonLeg::issuerExposure).sum(),
                new MigrationPayoffs(legs, name.state(), timeline),
                models(held.stream().map(Held::position).toList(), timeline));
    }

    /** What the payments' spreads earn up to the horizon, whether or not that counts. */
    public double spreadIncome() {
        return ladders.spreadIncome();
    }

    /** The gains on the scenarios that both arguments have loaded. */
    GridGains gains(PriceMoves moves, MigrationDraws migrations) {
        GridGains gains = new GridGains(moves.paths());
        ladders.addTo(gains, moves);
        riskFreeModels.forEach(model -> model.addTo(gains, moves, migrations));
        for (Holding holding : holdings) {
            migrations.draw(holding.obligor());
            migrations.addOwnMove(holding.exposure(), gains);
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
