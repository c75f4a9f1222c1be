package dev.headroom.quant.capital.explain;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.loans.LoanPricer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Changes to today's market and portfolio. The models keep their fit, and the run keeps its random numbers.
 *
 * @param curveShift added to every liquid continuous zero rate, as a decimal; the curve is then extrapolated again
 * @param spreadWidening added to every rating's and every quoted state's spread, as a decimal
 * @param downgrades whom to downgrade: issuers, ratings, or {@code all}
 * @param grades by how many letter grades; nothing falls below CC
 * @param trades positions bought, or sold if negative, for cash at today's value before the other changes
 * @param levels the moves of indices and exchange rates
 */
public record WhatIf(
        double curveShift,
        double spreadWidening,
        List<String> downgrades,
        int grades,
        List<Position> trades,
        LevelMoves levels) {
    private static final double LARGEST_MOVE = 0.2;
    private static final int LONGEST_YEARS = 150;
    private static final int QUARTERLY_YEARS = 10;

    /** What a figure is computed from. */
    public record Changed(ModelParameters parameters, Portfolio portfolio) {}

    public WhatIf {
        require(
                Math.abs(curveShift) <= LARGEST_MOVE && Math.abs(spreadWidening) <= LARGEST_MOVE,
                "a curve shift or a spread widening must be from -2000 to 2000 basis points");
        require(grades >= 1 && grades < Rating.SCALE.size(), "a downgrade must be by 1 to 7 grades");
    }

    public WhatIf(
            double curveShift, double spreadWidening, List<String> downgrades, int grades, List<Position> trades) {
        this(curveShift, spreadWidening, downgrades, grades, trades, LevelMoves.NONE);
    }

    public Changed applyTo(ModelParameters parameters, Portfolio portfolio) {
        levels.requireUsed(parameters);
        PricingMarket before = PricingMarket.of(parameters);
        ModelParameters moved = moved(before);
        List<PricedPosition> held = price(portfolio, portfolio.positions(), before);
        if (!trades.isEmpty()) {
            List<PricedPosition> traded = price(portfolio, trades, before);
            double cost = traded.stream().mapToDouble(PricedPosition::value).sum();
            held.addAll(traded);
            held.addAll(
                    price(portfolio, List.of(Position.cash("trade settlement", portfolio.currency(), -cost)), before));
        }
        for (String name : downgrades) {
            require(
                    held.stream().anyMatch(position -> isNamed(position, name)),
                    "no position with credit risk matches the downgrade of '%s'; give an issuer, a rating or all",
                    name);
        }
        PricingMarket after = PricingMarket.of(moved);
        List<Position> positions = held.stream()
                .map(position -> changed(position, portfolio, after))
                .toList();
        return new Changed(moved, portfolio.withPositions(positions));
    }

    private static List<PricedPosition> price(Portfolio portfolio, List<Position> positions, PricingMarket market) {
        return PricedPosition.all(portfolio.withPositions(positions), market, new Warnings());
    }

    /** A position's own price moves with the market, so that its residual spread stays. */
    private Position changed(PricedPosition held, Portfolio portfolio, PricingMarket after) {
        Position position = held.position();
        if (downgrades.stream().anyMatch(name -> isNamed(held, name))) {
            position = position.withRating(
                    Rating.SCALE.get(Math.min(held.rating().index() + grades, Rating.SCALE.size() - 1)));
        }
        if (position.type() == PositionType.LOAN) {
            return LoanPricer.atSameResidual(position, held.instrument());
        }
        if (position.type() == PositionType.EQUITY || position.type() == PositionType.PROPERTY) {
            return position.toBuilder()
                    .marketValue(((FactorInstrument) held.instrument()).valueUnder(levels))
                    .valueDate(null)
                    .build();
        }
        Double price = position.price();
        if (price == null || position.notional() == 0) {
            return position;
        }
        PricedPosition pinned = price(portfolio, List.of(position), after).get(0);
        double residual = held.flows().residualSpread();
        double move;
        if (held.instrument() instanceof ModelledInstrument) {
            // To a bond with fixed coupons, a residual spread is a parallel shift of the curve.
            PricedPosition unpriced = price(
                            portfolio, List.of(position.toBuilder().price(null).build()), after)
                    .get(0);
            move = unpriced.instrument().valueOn(unpriced.market().riskFree().shifted(residual))
                    - pinned.instrument().value();
        } else {
            move = pinned.flows().withResidualSpread(residual).value()
                    - pinned.flows().value();
        }
        // The price is per 100 still owed, and before indexation.
        double clean = (pinned.value() - pinned.accrued()) / after.exchangeRate(position.currency());
        return move == 0 ? position : position.withPrice(price * (1 + move / clean));
    }

    private static boolean isNamed(PricedPosition position, String name) {
        String key = PricedPosition.issuerKey(name);
        return position.rating() != Rating.GOV
                && position.position().rating() != Rating.GOV
                && (key.equals("all")
                        || key.equals(position.issuer())
                        || key.equalsIgnoreCase(position.position().rating().toString()));
    }

    private ModelParameters moved(PricingMarket market) {
        return market.run().withFits(fit -> {
            DatedCurve today = fit.curve();
            if (today != null) {
                // Only a nominal curve is extrapolated to the ultimate forward rate.
                boolean nominal = fit.factor().kind().equals(FactorId.RATES);
                return fit.withCurve(Curves.shifted(
                        today,
                        curveShift,
                        nominal ? market.settings().section(CurveSettings.class) : CurveSettings.DEFAULTS));
            }
            if (spreadWidening != 0 && fit.factor().kind().equals(FactorId.CREDIT)) {
                return fit.withSpreads(widened(market.in(fit.factor().currency())));
            }
            return levels.applyTo(fit)
                    .withSpreads(fit.spreads().stream()
                            .map(quote -> new Spread(quote.rating(), quote.tenor(), quote.spread() + spreadWidening))
                            .toList());
        });
    }

    /** Every rating's whole curve as quotes, since what follows the model would otherwise not move. */
    private List<Spread> widened(PricingMarket market) {
        TreeSet<Double> tenors = new TreeSet<>();
        market.parameters().spreads().forEach(quote -> tenors.add(quote.tenor()));
        for (int quarters = 1; quarters <= 4 * LONGEST_YEARS; quarters += quarters < 4 * QUARTERLY_YEARS ? 1 : 4) {
            tenors.add(quarters / 4.0);
        }
        List<Spread> spreads = new ArrayList<>();
        for (Rating rating : Rating.SCALE) {
            for (double tenor : tenors) {
                double spread = -Math.log(market.spreadDiscount(rating, tenor)) / tenor;
                spreads.add(new Spread(rating, tenor, spread + spreadWidening));
            }
        }
        return spreads;
    }
}
