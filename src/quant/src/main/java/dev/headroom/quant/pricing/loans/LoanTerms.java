package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.settings.Keys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A loan as its YAML file describes it. A component's path is its key; rates are decimals.
 *
 * @param notional what is outstanding today, or what is paid out at a later start
 * @param maturity a date, or a term counted from the valuation date
 * @param start likewise; after the valuation date it makes the loan a loan forward
 * @param funding whose cost of funding discounts the cash flows
 */
public record LoanTerms(
        double notional,
        double coupon,
        String maturity,
        int frequency,
        DayCount dayCount,
        @Nullable String start,
        Repayment repayment,
        Party debtor,
        Party creditor,
        Side funding,
        Cancellation cancellation,
        Rates rates,
        Simulation simulation) {

    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("frequency", "1"),
            Map.entry("dayCount", "ACT/ACT"),
            Map.entry("repayment", "bullet"),
            Map.entry("funding", "debtor"),
            Map.entry("debtor.margin", "0"),
            Map.entry("creditor.margin", "0"),
            Map.entry("debtor.volatility", "0.35"),
            Map.entry("debtor.correlation", "0.5"),
            Map.entry("creditor.volatility", "0.35"),
            Map.entry("creditor.correlation", "0.5"),
            Map.entry("cancellation.every", "3m"),
            Map.entry("cancellation.fee", "0"),
            Map.entry("cancellation.criterion", "debtor"),
            Map.entry("rates.form", "displaced"),
            Map.entry("rates.correlation", "0.5"),
            Map.entry("simulation.stepping", "log-spread"),
            Map.entry("simulation.step", "0.25"));

    public LoanTerms {
        require(notional > 0 && notional < 1e18, "notional is %s; give a positive amount", notional);
        require(coupon > -0.1 && coupon < 0.5, "coupon is %s; give it as a decimal, such as 0.045", coupon);
        require(
                frequency > 0 && 12 % frequency == 0,
                "frequency is %d; it must be 1, 2, 3, 4, 6 or 12 payments a year",
                frequency);
        debtor.check("debtor");
        creditor.check("creditor");
        require(
                creditor.isDescribed() || (funding == Side.DEBTOR && cancellation.criterion() == Side.DEBTOR),
                "the creditor's view needs the creditor's cost of funding; give creditor.spread or creditor.rating");
    }

    /** Reads the keys of a terms file; an unknown key or a bad value is refused by name. */
    static LoanTerms read(Map<String, String> keys) {
        Map<String, String> all = new TreeMap<>(DEFAULTS);
        all.putAll(keys);
        return Keys.read(LoanTerms.class, all);
    }

    /** How the notional is paid back. */
    public enum Repayment {
        /** All at maturity. */
        BULLET,
        /** In equal parts. */
        LINEAR,
        /** By equal payments of interest and principal together. */
        ANNUITY;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** A party to the loan. */
    public enum Side {
        DEBTOR,
        CREDITOR;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** How the volatility of a forward rate L depends on its level. */
    public enum Form {
        /** In proportion to L. */
        LOGNORMAL,
        /** In proportion to L + shift. */
        DISPLACED,
        /** In proportion to (1 - blend) L + blend L(0). */
        BLENDED;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * The credit risk of a party.
     *
     * @param rating takes the spreads from the market
     * @param margin a constant continuous spread on top of the rating's
     * @param spread continuous zero spreads: one for all maturities, or one for each of the tenors
     * @param volatility of the logarithm of a forward spread
     * @param correlation between the shortest and the longest forward spread
     */
    public record Party(
            @Nullable Rating rating,
            double margin,
            @Nullable List<Double> spread,
            @Nullable List<Tenor> tenors,
            double volatility,
            double correlation) {

        boolean isDescribed() {
            return rating != null || spread != null;
        }

        /** The spreads that the terms give, if any. */
        Optional<ZeroCurve> spreads() {
            List<Double> years = tenors == null
                    ? List.of(1.0)
                    : tenors.stream().map(Tenor::years).toList();
            return Optional.ofNullable(spread).map(values -> new ZeroCurve(years, values));
        }

        private void check(String name) {
            require(rating == null || spread == null, "give %s.rating or %s.spread, not both", name, name);
            require(
                    margin == 0 || spread == null,
                    "%s.margin adds to a rating's spreads, not to %s.spread",
                    name,
                    name);
            require(Math.abs(margin) <= 0.5, "%s.margin is %s; give it as a decimal, such as 0.005", name, margin);
            requireFactors(name, volatility, correlation);
            require(
                    spread == null
                            ? tenors == null
                            : !spread.isEmpty() && spread.size() == (tenors == null ? 1 : tenors.size()),
                    "%s.spread needs one number, or one for each of %s.tenors",
                    name,
                    name);
            require(
                    spread == null || spread.stream().allMatch(value -> value >= 0 && value < 0.5),
                    "%s.spread is %s; give decimals from 0 to 0.5, such as 0.015",
                    name,
                    String.valueOf(spread));
            for (int i = 1; tenors != null && i < tenors.size(); i++) {
                require(tenors.get(i).compareTo(tenors.get(i - 1)) > 0, "%s.tenors must rise", name);
            }
        }
    }

    /**
     * The debtor's right to repay early; there is none without a date or a first date.
     *
     * @param date the one date on which the loan can be cancelled
     * @param from the first date of a right to cancel at any time, or {@code start}
     * @param every how often the debtor considers that right, besides on payment dates
     * @param fee paid on cancellation, as a share of what is outstanding
     * @param barrier the shadow barrier, which makes exercise behavioural: the saving at which the debtor acts, as a
     *     share of what is outstanding. One for each year from the first date; the last holds on
     * @param criterion whose valuation of the remaining payments decides
     */
    public record Cancellation(
            @Nullable String date,
            @Nullable String from,
            Tenor every,
            double fee,
            @Nullable List<Double> barrier,
            Side criterion) {
        public Cancellation {
            require(date == null || from == null, "give cancellation.date or cancellation.from, not both");
            require(
                    date != null || from != null || (fee == 0 && barrier == null),
                    "say when the loan can be cancelled: give cancellation.date or cancellation.from");
            require(fee >= 0 && fee < 0.5, "cancellation.fee is %s; give it as a decimal, such as 0.01", fee);
            require(
                    barrier == null || (!barrier.isEmpty() && barrier.stream().allMatch(b -> b >= 0 && b < 1)),
                    "cancellation.barrier is %s; give decimals from 0 to below 1, such as 0.02",
                    String.valueOf(barrier));
        }
    }

    /**
     * The volatility of risk-free forwards.
     *
     * @param correlation between the shortest and the longest forward
     */
    public record Rates(
            Form form,
            @Nullable Double volatility,
            @Nullable Double shift,
            @Nullable Double blend,
            double correlation) {
        private static final double SHIFT = 0.05;
        private static final double BLEND = 0.5;

        /** This and the next both move a rate of 3.3% by 0.83 percentage points a year. */
        private static final double DISPLACED_VOLATILITY = 0.10;

        private static final double LOGNORMAL_VOLATILITY = 0.25;

        public Rates {
            requireFactors("rates", volatility == null ? 0 : volatility, correlation);
            require(shift == null || form == Form.DISPLACED, "rates.shift needs rates.form: displaced");
            require(blend == null || form == Form.BLENDED, "rates.blend needs rates.form: blended");
            require(
                    shift == null || (shift >= 0 && shift <= 0.5),
                    "rates.shift is %s; it must be from 0 to 0.5",
                    String.valueOf(shift));
            require(
                    blend == null || (blend >= 0 && blend <= 0.9),
                    "rates.blend is %s; it must be from 0 to 0.9",
                    String.valueOf(blend));
        }

        /** The forwards of a curve. A blend is a shift in proportion to today's rate, at a lower volatility. */
        ForwardStrip strip(double[] times, DoubleUnaryOperator discount) {
            double usual = form == Form.DISPLACED ? DISPLACED_VOLATILITY : LOGNORMAL_VOLATILITY;
            double fixedShift = form != Form.DISPLACED ? 0 : shift == null ? SHIFT : shift;
            double fixedShare = form != Form.BLENDED ? 0 : blend == null ? BLEND : blend;
            double relative = (volatility == null ? usual : volatility) * (1 - fixedShare);
            return ForwardStrip.ofRates(
                    times,
                    discount,
                    forward -> fixedShift + forward * fixedShare / (1 - fixedShare),
                    ForwardStrip.twoFactors(times, relative, correlation));
        }
    }

    /**
     * The time steps of the Monte Carlo simulation.
     *
     * @param step the longest step, in years
     */
    public record Simulation(Stepping stepping, double step) {
        public Simulation {
            require(step >= 0.005 && step <= 1, "simulation.step is %s; it must be from 0.005 to 1 year", step);
        }
    }

    private static void requireFactors(String name, double volatility, double correlation) {
        require(
                volatility >= 0 && volatility <= 1,
                "%s.volatility is %s; give a decimal from 0 to 1, such as 0.2",
                name,
                volatility);
        require(
                correlation >= 0 && correlation <= 1,
                "%s.correlation is %s; it must be from 0 to 1",
                name,
                correlation);
    }
}
