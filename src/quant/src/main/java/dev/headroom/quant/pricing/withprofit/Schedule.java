package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A policy's guaranteed benefits and its reserve, which they bring to zero. Years count from 1.
 *
 * <pre>V(t) = V(t - 1) (1 + g(t)) - b(t)                                              Sivertsen (5.2)</pre>
 */
final class Schedule {
    private static final int MOST_YEARS = 120;

    /** Benefits rounded for print may overdraw the reserve by this share of it. */
    private static final double ROUNDING = 1e-3;

    private final double[] growth;
    private final double[] benefits;
    private final double[] openingReserves;

    private Schedule(double[] growth, double[] benefits) {
        this.growth = growth;
        this.benefits = benefits;
        openingReserves = new double[benefits.length];
        // Backwards, so that the reserve ends at exactly zero.
        double reserve = 0;
        for (int i = benefits.length - 1; i >= 0; i--) {
            reserve = (reserve + benefits[i]) / growth[i];
            openingReserves[i] = reserve;
        }
    }

    static Schedule of(WithProfitTerms terms) {
        List<Double> listed = Objects.requireNonNullElse(terms.benefits(), List.of());
        require(terms.years() != null || !listed.isEmpty(), "give years, or a list of benefits");
        require(terms.reserve() != null || !listed.isEmpty(), "give reserve, or a list of benefits");
        int years = Objects.requireNonNullElse(terms.years(), listed.size());
        require(years >= 1 && years <= MOST_YEARS, "years is %d; it must be from 1 to %d", years, MOST_YEARS);
        require(listed.size() <= years, "there are %d benefits, but years is %d", listed.size(), years);
        List<Double> guarantee = terms.guarantee();
        require(guarantee.size() <= years, "there are %d guaranteed rates, but years is %d", guarantee.size(), years);
        int from = Objects.requireNonNullElse(terms.payoutFrom(), years);
        require(from >= 1 && from <= years, "payoutFrom is %d; it must be from 1 to years, %d", from, years);

        double[] growth = new double[years];
        Arrays.setAll(growth, i -> 1 + guarantee.get(Math.min(i, guarantee.size() - 1)));
        double[] benefits = new double[years];
        Arrays.setAll(benefits, i -> i < listed.size() ? listed.get(i) : 0);
        double needed = new Schedule(growth, benefits).reserve();
        double reserve = Objects.requireNonNullElse(terms.reserve(), needed);
        require(reserve > 0 && reserve < 1e18, "the benefits need a reserve of %s; it must be above 0", reserve);
        require(
                needed <= reserve * (1 + ROUNDING),
                "the benefits need a reserve of %.2f at the guarantee, but reserve is %.2f; raise it or leave it out",
                needed,
                reserve);

        double[] level = new double[years];
        Arrays.fill(level, from - 1, years, 1);
        double payment = Math.max(reserve - needed, 0) / new Schedule(growth, level).reserve();
        Arrays.setAll(benefits, i -> benefits[i] + payment * level[i]);
        Schedule schedule = new Schedule(growth, benefits);
        for (int year = 1; year <= years; year++) {
            require(
                    schedule.openingReserve(year) >= 0,
                    "the reserve is negative at the start of year %d; check the signs of the benefits",
                    year);
        }
        return schedule;
    }

    /** The same profile with another reserve today. */
    Schedule scaledTo(double reserve) {
        double factor = reserve / reserve();
        return new Schedule(
                growth, Arrays.stream(benefits).map(benefit -> factor * benefit).toArray());
    }

    int years() {
        return benefits.length;
    }

    double reserve() {
        return openingReserves[0];
    }

    double openingReserve(int year) {
        return openingReserves[year - 1];
    }

    /** One plus the year's guaranteed rate. */
    double growth(int year) {
        return growth[year - 1];
    }

    double benefit(int year) {
        return benefits[year - 1];
    }

    /** What the guaranteed benefits are worth on a curve. */
    double guaranteedValue(ZeroCurve curve) {
        double sum = 0;
        for (int year = 1; year <= years(); year++) {
            sum += benefit(year) * curve.discount(year);
        }
        return sum;
    }
}
