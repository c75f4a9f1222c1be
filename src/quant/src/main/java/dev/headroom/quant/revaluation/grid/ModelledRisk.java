package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.numerics.Selection;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of an instrument that its own model values, at one horizon. Safe for use by several threads. */
final class ModelledRisk {
    private final ModelledInstrument instrument;
    private final Timeline timeline;
    private final int from;
    private final Map<Leg, List<Part>> legs = new ConcurrentHashMap<>();

    /** Some payments, discounted at the spread of a state or at none. */
    private record Leg(CashFlows flows, int state, boolean withSpread) {}

    private record Part(int mover, GridWeights weights) {}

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
        boolean hasSpread = from != CreditStates.RISK_FREE || hasMovingSpread();
        double unearned = hasSpread && !timeline.earnsSpreads() ? carry : 0;
        if (hasSpread) {
            gains.spreadIncome += carry - unearned;
        } else {
            gains.rollDown += carry;
        }
        Paths moving = new Paths(moves, from, all, true, hasSpread);
        double[] unmigrated =
                timeline.horizon().isSplitByRisk() ? addByRisk(gains, moving, base) : addWhole(gains, moving, base);
        for (int to = 0; from != CreditStates.RISK_FREE && to < CreditStates.COUNT; to++) {
            int[] drawn = movesTo(to, migrations);
            if (drawn.length > 0) {
                int[] moved = IntStream.of(drawn).map(migrations::path).toArray();
                boolean defaults = to == CreditStates.DEFAULT;
                double recovery = defaults ? recovery() : 1;
                double still = still(moves, to);
                double[] values = values(new Paths(moves, to, moved, true, true).withVolatility());
                for (int i = 0; i < moved.length; i++) {
                    double kept = defaults ? recovery * migrations.recoveryFactor(drawn[i]) : 1;
                    double jump = kept * still - base;
                    // A default cannot take away income that was never counted.
                    gains.migration[moved[i]] += (float) (defaults ? jump + unearned : jump);
                    gains.interaction[moved[i]] += (float) (kept * values[i] - unmigrated[moved[i]] - jump);
                }
            }
        }
    }

    /** Adds what all moves together change, as one sum, and gives the values after them. */
    private double[] addWhole(GridGains gains, Paths moving, double base) {
        double[] values = values(moving.withVolatility());
        for (int path = 0; path < values.length; path++) {
            gains.interaction[path] += (float) (values[path] - base);
        }
        return values;
    }

    /** The same in parts, which takes a revaluation for each. */
    private double[] addByRisk(GridGains gains, Paths moving, double base) {
        double[] rates = values(new Paths(moving.moves, from, moving.chosen, true, false));
        for (int path = 0; path < rates.length; path++) {
            gains.rates[path] += (float) (rates[path] - base);
        }
        if (!moving.spreads) {
            return withVolatility(gains, moving, rates, base);
        }
        double[] spread = values(new Paths(moving.moves, from, moving.chosen, false, true));
        double[] both = values(moving);
        for (int path = 0; path < both.length; path++) {
            gains.spread[path] += (float) (spread[path] - base);
            gains.interaction[path] += (float) (both[path] - rates[path] - spread[path] + base);
        }
        return withVolatility(gains, moving, both, base);
    }

    /** Adds what the instrument's volatility surface changes, alone and with the other moves, and gives the values with both. */
    private double[] withVolatility(GridGains gains, Paths others, double[] without, double base) {
        if (instrument.volatility() == null) {
            return without;
        }
        double[] alone = values(new Paths(others.moves, from, others.chosen, false, false).withVolatility());
        double[] together = values(others.withVolatility());
        float[] part = gains.volatilityToAddTo();
        for (int path = 0; path < together.length; path++) {
            part[path] += (float) (alone[path] - base);
            gains.interaction[path] += (float) (together[path] - without[path] - alone[path] + base);
        }
        return together;
    }

    /** Whether any leg that the instrument has valued has a spread that moves. */
    private boolean hasMovingSpread() {
        return legs.values().stream().flatMap(List::stream).anyMatch(part -> part.mover() != CreditStates.RISK_FREE);
    }

    private double recovery() {
        CashFlows fixed = instrument.fixedPart();
        return fixed.payments().isEmpty()
                ? timeline.market().credit().recovery(instrument.rating())
                : new CreditTerms(fixed, timeline.market()).recovery();
    }

    private static int[] movesTo(int state, MigrationDraws migrations) {
        return IntStream.range(0, migrations.count())
                .filter(move -> migrations.state(move) == state)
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

    private List<Part> parts(Leg key) {
        HorizonLeg leg = new HorizonLeg(key.flows(), timeline, true);
        List<Part> parts = new ArrayList<>();
        for (Movers.Share share : key.withSpread() ? leg.movers(key.state()) : Movers.of(CreditStates.RISK_FREE, 0)) {
            GridWeights.Builder builder = timeline.terms();
            for (int i = 0; i < leg.size(); i++) {
                builder.add(
                        leg.claim(i),
                        share.weight() * (key.withSpread() ? leg.discount(i, key.state()) : 1) / timeline.discount());
            }
            parts.add(new Part(share.mover(), builder.build()));
        }
        return parts;
    }

    /** Some of the paths, in rising order, on which rates and spreads each either move or stand still. */
    private final class Paths implements HorizonPaths {
        private final PriceMoves moves;
        private final int state;
        private final int[] chosen;
        private final boolean rates;
        private final boolean spreads;
        private float @Nullable [] volatilityMoves;

        Paths(PriceMoves moves, int state, int[] chosen, boolean rates, boolean spreads) {
            this.moves = moves;
            this.state = state;
            this.chosen = chosen;
            this.rates = rates;
            this.spreads = spreads;
        }

        /** The same paths, on which the instrument's volatility surface moves too. */
        Paths withVolatility() {
            Paths moving = new Paths(moves, state, chosen, rates, spreads);
            FactorId surface = instrument.volatility();
            if (surface != null) {
                moving.volatilityMoves = Selection.columns(new float[][] {moves.level(surface)}, chosen)[0];
            }
            return moving;
        }

        @Override
        public float @Nullable [] volatilityMoves() {
            return volatilityMoves;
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
            boolean defaulted = state == CreditStates.DEFAULT && from != CreditStates.RISK_FREE;
            Leg key =
                    withSpread && !defaulted ? new Leg(leg, state, true) : new Leg(leg, CreditStates.RISK_FREE, false);
            legs.computeIfAbsent(key, ModelledRisk.this::parts)
                    .forEach(part -> add(part.weights(), part.mover(), byPath));
        }

        private void add(GridWeights terms, int mover, double[] byPath) {
            if (chosen.length < moves.paths()) {
                for (int i = 0; i < chosen.length; i++) {
                    byPath[i] += terms.base() + terms.change(moves, mover, chosen[i], rates, spreads);
                }
                return;
            }
            if (!rates && !spreads) {
                Arrays.setAll(byPath, path -> byPath[path] + terms.base());
                return;
            }
            float[] changes = terms.changes(moves, spreads ? mover : CreditStates.RISK_FREE, rates);
            double base = terms.base();
            for (int path = 0; path < changes.length; path++) {
                byPath[path] += base + changes[path];
            }
        }
    }
}
