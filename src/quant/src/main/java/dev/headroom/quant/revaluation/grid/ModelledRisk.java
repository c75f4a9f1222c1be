package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.numerics.Selection;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The part of an instrument that its own model values, at one horizon. Safe for use by several threads. */
final class ModelledRisk {
    private final ModelledInstrument instrument;
    private final Timeline timeline;
    private final int from;
    private final Map<Leg, GridWeights> legs = new ConcurrentHashMap<>();

    private record Leg(CashFlows flows, int state) {}

    ModelledRisk(ModelledInstrument instrument, Timeline timeline) {
        this.instrument = instrument;
        this.timeline = timeline;
        this.from = CreditStates.of(instrument.rating());
    }

    /** Adds the gains on every path, given the issuer's migrations if it has credit risk. */
    void addTo(GridGains gains, PriceMoves moves, MigrationDraws migrations) {
        int[] all = IntStream.range(0, moves.paths()).toArray();
        double base = still(moves, from);
        double carry = base - (instrument.value() - instrument.fixedPart().value());
        double[] rates = values(new Paths(moves, from, all, true, false));
        for (int path : all) {
            gains.rates[path] += (float) (rates[path] - base);
        }
        if (from == CreditStates.RISK_FREE) {
            gains.rollDown += carry;
            return;
        }
        gains.spreadIncome += carry;
        double[] spread = values(new Paths(moves, from, all, false, true));
        double[] both = values(new Paths(moves, from, all, true, true));
        for (int path : all) {
            gains.spread[path] += (float) (spread[path] - base);
            gains.interaction[path] += (float) (both[path] - rates[path] - spread[path] + base);
        }
        for (int to = 0; to < CreditStates.COUNT; to++) {
            int[] moved = pathsTo(to, migrations);
            if (moved.length > 0) {
                double kept =
                        to == CreditStates.DEFAULT ? timeline.market().credit().recovery(instrument.rating()) : 1;
                double jump = kept * still(moves, to) - base;
                double[] values = values(new Paths(moves, to, moved, true, true));
                for (int i = 0; i < moved.length; i++) {
                    gains.migration[moved[i]] += (float) jump;
                    gains.interaction[moved[i]] += (float) (kept * values[i] - both[moved[i]] - jump);
                }
            }
        }
    }

    private static int[] pathsTo(int state, MigrationDraws migrations) {
        return IntStream.range(0, migrations.count())
                .filter(move -> migrations.state(move) == state)
                .map(migrations::path)
                .toArray();
    }

    private double still(PriceMoves moves, int state) {
        return values(new Paths(moves, state, new int[1], false, false))[0];
    }

    private double[] values(Paths outcome) {
        double[] values = new double[outcome.paths()];
        instrument.revalue(outcome, values);
        Arrays.setAll(values, path -> values[path] * timeline.discount());
        return values;
    }

    private GridWeights terms(Leg leg) {
        GridWeights.Builder builder = timeline.terms();
        for (Payment payment : leg.flows().payments()) {
            Claim claim = timeline.claim(payment);
            double residual = leg.state() == CreditStates.RISK_FREE
                    ? 1
                    : RatingCashFlows.residualDiscount(leg.flows(), claim.day().remaining);
            builder.add(claim, residual * claim.day().spreadDiscount(from, leg.state()) / timeline.discount());
        }
        return builder.build();
    }

    /** Some of the paths, in rising order, on which rates and spreads each either move or stand still. */
    private final class Paths implements HorizonPaths {
        private final PriceMoves moves;
        private final int state;
        private final int[] chosen;
        private final boolean rates;
        private final boolean spreads;

        Paths(PriceMoves moves, int state, int[] chosen, boolean rates, boolean spreads) {
            this.moves = moves;
            this.state = state;
            this.chosen = chosen;
            this.rates = rates;
            this.spreads = spreads;
        }

        @Override
        public Horizon horizon() {
            return timeline.horizon();
        }

        @Override
        public Rating rating() {
            return CreditStates.rating(state);
        }

        @Override
        public int paths() {
            return chosen.length;
        }

        @Override
        public float[][] rateMoves() {
            float[][] all = moves.rateMoves();
            if (!rates) {
                return new float[all.length][chosen.length];
            }
            return chosen.length == moves.paths() ? all : Selection.columns(all, chosen);
        }

        @Override
        public void addValue(CashFlows leg, boolean withSpread, double[] byPath) {
            int at = withSpread ? state : CreditStates.RISK_FREE;
            GridWeights terms = legs.computeIfAbsent(new Leg(leg, at), ModelledRisk.this::terms);
            if (chosen.length < moves.paths()) {
                for (int i = 0; i < chosen.length; i++) {
                    byPath[i] += terms.base() + terms.change(moves, at, chosen[i], rates, spreads);
                }
                return;
            }
            GridGains gains = new GridGains(chosen.length);
            terms.addTo(gains, moves, spreads ? at : CreditStates.RISK_FREE);
            for (int path = 0; path < chosen.length; path++) {
                byPath[path] +=
                        terms.base() + gains.spread[path] + (rates ? gains.rates[path] + gains.interaction[path] : 0);
            }
        }
    }
}
