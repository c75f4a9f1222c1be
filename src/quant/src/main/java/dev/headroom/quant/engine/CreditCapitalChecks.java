package dev.headroom.quant.engine;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.risk.CreditFactor;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a model validator expects of a credit SCR, as inequalities on one market and date: more risk never needs less capital.
 *
 * <p>Capital is compared as a share of value. Floaters stand for a book whose rate risk is hedged.
 */
final class CreditCapitalChecks {
    private static final String GROUP = "Credit capital";
    private static final int MOST_SCENARIOS = 10_240;
    private static final int NAMES = 100;
    private static final double SIZE = 100e6;

    /** Allows for the Monte Carlo error between two books that share their scenarios. */
    private static final double NO_LESS = 0.97;

    private final ModelParameters parameters;
    private final PricingMarket market;
    private final boolean unquoted;
    private final List<Check> checks = new ArrayList<>();

    private CreditCapitalChecks(ModelParameters parameters) {
        this.parameters = parameters;
        market = PricingMarket.of(parameters);
        unquoted = CreditFactor.knowsNoSpreads(requireNonNull(parameters.credit()));
    }

    static List<Check> run(CheckSubject subject) {
        Settings settings =
                subject.settings().with("scenarios", Math.min(subject.settings().scenarios(), MOST_SCENARIOS));
        return run(new Calibrator(settings)
                .parameters(Scope.ofMarket(subject.history().currency()), List.of(subject.history()), subject.asOf()));
    }

    static List<Check> run(ModelParameters parameters) {
        CreditCapitalChecks suite = new CreditCapitalChecks(parameters);
        suite.ratingsAndSpreads();
        suite.prices();
        suite.defaults();
        suite.rates();
        return suite.checks;
    }

    private void ratingsAndSpreads() {
        Map<Rating, Figure> byRating = new EnumMap<>(Rating.class);
        Function<Rating, Figure> of = rating -> byRating.computeIfAbsent(rating, key -> figure(floaters(key, NAMES)));
        for (Rating better : List.of(Rating.A, Rating.BBB, Rating.BB)) {
            Rating worse = Rating.SCALE.get(better.index() + 1);
            atLeast(worse + " over " + better, share(of.apply(worse)) / share(of.apply(better)), NO_LESS);
        }
        Figure usual = of.apply(Rating.A);
        atLeast("CCC over A", share(of.apply(Rating.CCC)) / share(usual), 1);
        atLeast("five-year A names, % of value", 100 * share(usual), 4);
        WhatIf.Changed crisis =
                new WhatIf(0, 0.03, List.of(), 1, List.of()).applyTo(parameters, book(floaters(Rating.A, NAMES)));
        atLeast(
                "spreads 300 bp wider over today's",
                share(Engine.figure(crisis.parameters(), crisis.portfolio())) / share(usual),
                1.1);
        atLeast(
                "spread risk of one name over that of many",
                figure(floaters(Rating.A, 1)).standalone().spread()
                        / usual.standalone().spread(),
                1.03);
    }

    private void prices() {
        double before = share(figure(zeros(Rating.A, 7, 0.01)));
        for (double spread : new double[] {0.03, 0.06}) {
            double after = share(figure(zeros(Rating.A, 7, spread)));
            atLeast(
                    String.format(Locale.ROOT, "priced at %.0f bp over the price before", 1e4 * spread),
                    after / before,
                    1);
            before = after;
        }
        List<Position> matched = new ArrayList<>(zeros(Rating.GOV, 10, 0.015));
        matched.add(liability(SIZE * Math.exp(-0.15), 10));
        atLeast(
                "matched government bond at 150 bp, % of value",
                100
                        * figure(matched).scr()
                        / (SIZE * Math.exp(-0.15) * market.riskFree().discount(10)),
                5);
    }

    private void defaults() {
        Figure figure = figure(zeros(Rating.B, 1, 0.04));
        atLeast("one-year B names, % of value", 100 * share(figure), 3);
        atLeast("their default loss, % of value", 100 * figure.standalone().migration() / figure.value(), 7);
    }

    private void rates() {
        List<Position> government = zeros(Rating.GOV, 7, 0).stream()
                .map(bond -> bond.toBuilder().price(null).build())
                .toList();
        List<Position> corporate = zeros(Rating.A, 7, 0.01).stream()
                .map(bond -> bond.times(Math.exp(0.07)))
                .toList();
        atLeast(
                "A over government bonds",
                figure(corporate).scr() / figure(government).scr(),
                1);
        List<Position> owed = List.of(liability(1.5 * SIZE, 20));
        atLeast(
                "the same against a long liability",
                figure(Stream.concat(corporate.stream(), owed.stream()).toList())
                                .scr()
                        / figure(Stream.concat(government.stream(), owed.stream())
                                        .toList())
                                .scr(),
                1);
    }

    /** Five-year floaters; on a market without quotes, priced at par with the model's spread as their margin. */
    private List<Position> floaters(Rating rating, int names) {
        PositionBuilder floater =
                terms(PositionType.FLOATER, rating, 5).frequency(2).couponPct(1);
        return named(
                unquoted
                        ? floater.couponPct(100 * market.credit().spread(rating, 5))
                                .price(100.0)
                        : floater,
                names);
    }

    /** Zero-coupon bonds, priced at a spread over the risk-free curve. */
    private List<Position> zeros(Rating rating, int years, double spread) {
        double price = 100 * market.riskFree().discount(years) * Math.exp(-spread * years);
        return named(terms(PositionType.BOND, rating, years).price(price), NAMES);
    }

    private Position liability(double amount, int years) {
        return terms(PositionType.LIABILITY, Rating.GOV, years).notional(amount).build();
    }

    private PositionBuilder terms(PositionType type, Rating rating, int years) {
        return Position.builder("check", type, parameters.currency())
                .rating(rating)
                .maturity(Maturity.parse(365 * years + "d"));
    }

    private static List<Position> named(PositionBuilder terms, int names) {
        return IntStream.range(0, names)
                .mapToObj(i -> terms.id("P" + i).notional(SIZE / names).build())
                .toList();
    }

    private Portfolio book(List<Position> positions) {
        return new Portfolio("check", parameters.currency(), positions);
    }

    private Figure figure(List<Position> positions) {
        return Engine.figure(parameters, book(positions));
    }

    private static double share(Figure figure) {
        return figure.scr() / figure.value();
    }

    private void atLeast(String name, double value, double least) {
        // A book that needs no capital makes a ratio infinite or undefined.
        double shown = Double.isNaN(value) ? 0 : Math.min(value, Float.MAX_VALUE);
        checks.add(new Check(GROUP, name, shown, least, 0, null, shown >= least, "at least"));
    }
}
