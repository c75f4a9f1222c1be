package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.MaturityGrid;
import dev.headroom.quant.numerics.MaturityGrid.Stencil;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * What a payment is worth at one horizon if nothing moves, discounted to today, and where it then lies on the grids.
 *
 * <p>Cash earns today's forward rate, so a payment made before the horizon keeps today's risk-free value.
 */
public final class Timeline {
    private final PricingMarket market;
    private final Horizon horizon;
    private final MaturityGrid rateGrid;
    private final MaturityGrid spreadGrid;
    private final double discount;
    private final boolean earns;
    private final Map<Integer, RatingLimits> limits = new ConcurrentHashMap<>();
    private final Map<Integer, Double> hazards = new ConcurrentHashMap<>();
    private final AtomicReferenceArray<@Nullable Day> days;

    /** One day, seen from the horizon. */
    public final class Day {
        /** Years from the horizon; zero for a day that has passed by then. */
        public final double remaining;

        final Stencil onRates;
        final Stencil onSpreads;
        private final double discountToday;
        private final double discountAtHorizon;
        private final double[][] spreadDiscounts = new double[CreditStates.DEFAULT][];

        private Day(int day) {
            ZeroCurve curve = market.riskFree();
            remaining = Math.max(day - PricingMarket.DAYS_A_YEAR * horizon.years(), 0) / PricingMarket.DAYS_A_YEAR;
            discountToday = curve.discount(day / PricingMarket.DAYS_A_YEAR);
            discountAtHorizon = remaining > 0 ? discount * curve.discount(remaining) : discountToday;
            onRates = rateGrid.stencil(remaining);
            onSpreads = spreadGrid.stencil(remaining);
        }

        /** The discount factor of the spread after a migration between two states. */
        double spreadDiscount(int from, int to) {
            return to == CreditStates.RISK_FREE ? 1 : spreadDiscounts(from)[to];
        }

        /** The same for every rating of the scale; not to be changed. */
        synchronized double[] spreadDiscounts(int from) {
            if (spreadDiscounts[from] == null) {
                spreadDiscounts[from] = market.spreadDiscounts(CreditStates.rating(from), remaining);
            }
            return spreadDiscounts[from];
        }
    }

    /**
     * A payment seen from the horizon.
     *
     * @param value without any spread
     * @param rateDay the day whose rate move changes the value
     */
    public record Claim(double value, Day rateDay, Day day) {}

    Timeline(PricingMarket market, Horizon horizon, MaturityGrid rateGrid, MaturityGrid spreadGrid) {
        this.market = market;
        this.horizon = horizon;
        this.rateGrid = rateGrid;
        this.spreadGrid = spreadGrid;
        this.discount = market.riskFree().discount(horizon.years());
        earns = market.settings().section(IncomeSettings.class).income() == IncomeSettings.Income.EXPECTED;
        double[] nodes = spreadGrid.nodes();
        this.days = new AtomicReferenceArray<>((int) ((nodes[nodes.length - 1] + 1) * PricingMarket.DAYS_A_YEAR) + 1);
    }

    public Horizon horizon() {
        return horizon;
    }

    public PricingMarket market() {
        return market;
    }

    /** Today's discount factor to the horizon. */
    public double discount() {
        return discount;
    }

    /** Whether spreads are earned up to the horizon. */
    public boolean earnsSpreads() {
        return earns;
    }

    /** The limits of an issuer in a state, whose price adds this yearly rate of default. */
    RatingLimits limits(int state, double addedHazard) {
        return addedHazard > 0
                ? RatingLimits.of(market.credit(), horizon, state, addedHazard)
                : limits.computeIfAbsent(state, key -> RatingLimits.of(market.credit(), horizon, state, 0));
    }

    /** The yearly rate of default of a state's rating. */
    double hazard(int state) {
        return hazards.computeIfAbsent(
                state,
                key -> -Math.log1p(-market.credit()
                        .expectedTransitions(Horizon.ONE_YEAR, CreditStates.rating(state))[CreditStates.DEFAULT]));
    }

    int spreadNodes() {
        return spreadGrid.size();
    }

    GridWeights.Builder terms() {
        return new GridWeights.Builder(rateGrid.size(), spreadGrid.size());
    }

    /** A floating payment whose period has begun by the horizon is fixed at today's forward rate. */
    public Claim claim(Payment payment) {
        Day day = day(payment.day());
        Day fixing = payment.fixingDay() == payment.day() ? day : day(payment.fixingDay());
        if (fixing.remaining > 0) {
            return new Claim(payment.amount() * fixing.discountAtHorizon, fixing, day);
        }
        return new Claim(
                payment.amount() * fixing.discountToday * (day.discountAtHorizon / day.discountToday), day, day);
    }

    private Day day(int day) {
        Day known = days.get(day);
        if (known == null) {
            known = new Day(day);
            days.set(day, known);
        }
        return known;
    }
}
