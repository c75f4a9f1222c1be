package dev.headroom.quant.pricing.loans;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A loan in a portfolio: its scheduled payments, which are valued as a bond's, less the debtor's right to cancel. */
final class HeldLoan implements ModelledInstrument {
    /** The option at one horizon, and the payments whose values it is a function of. */
    private record Option(OptionAtHorizon table, List<CashFlows> flows) {}

    /** What loans share that differ only in notional. */
    static final class Unit {
        private final Loan loan;
        private final Rating rating;
        private final double residual;
        private final LoanMarket curves;
        private final PricingMarket market;
        private final OptionAtHorizon today;
        private final Map<Table, Option> options = new ConcurrentHashMap<>();

        private record Table(Horizon horizon, Rating rating) {}

        Unit(Loan loan, Rating rating, double residual, OptionAtHorizon today, PricingMarket market) {
            this.loan = loan;
            this.rating = rating;
            this.residual = residual;
            this.today = today;
            this.market = market;
            curves = LoanMarket.of(market, rating, rating).widened(residual);
        }

        /** A downgrade changes the shape of the spread curve, so in the SCR's year each one has a table of its own. */
        private Option option(HorizonPaths outcome) {
            boolean ownTable =
                    outcome.horizon() == Horizon.ONE_YEAR && outcome.rating().index() > rating.index();
            return options.computeIfAbsent(
                    new Table(outcome.horizon(), ownTable ? outcome.rating() : rating), this::option);
        }

        private Option option(Table key) {
            double horizon = key.horizon().years();
            OptionAtHorizon table = new OptionAtHorizon(
                    loan, LoanMarket.of(market, rating, key.rating()).widened(residual), horizon);
            return new Option(
                    table,
                    table.legs().stream()
                            .map(leg -> leg(leg.payments(), horizon, 1))
                            .toList());
        }

        private CashFlows leg(Payments payments, double from, double notional) {
            List<Payment> dated = new ArrayList<>();
            for (int i = 0; i < payments.times().length; i++) {
                if (payments.amounts()[i] != 0) {
                    int day = (int) Math.round((from + payments.times()[i]) * PricingMarket.DAYS_A_YEAR);
                    dated.add(Payment.fixed(day, notional * payments.amounts()[i]));
                }
            }
            return CashFlows.of(dated, rating, market).withResidualSpread(residual);
        }
    }

    private final Unit unit;
    private final double notional;
    private final CashFlows scheduled;
    private final double value;

    /** A loan forward that starts after both horizons has paid out nothing by then, so nothing is owed on default. */
    private final boolean lapsesOnDefault;

    HeldLoan(Unit unit, double notional) {
        this.unit = unit;
        this.notional = notional;
        scheduled = unit.leg(unit.today.remaining(), 0, notional);
        value = scheduled.value() - notional * unit.today.value(unit.curves);
        lapsesOnDefault = unit.loan.start() > Horizon.ONE_YEAR.years();
    }

    double residualSpread() {
        return unit.residual;
    }

    @Override
    public CashFlows fixedPart() {
        return lapsesOnDefault ? CashFlows.NONE : scheduled;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueOn(ZeroCurve riskFree) {
        LoanMarket moved = new LoanMarket(riskFree::discount, unit.curves.debtor(), null);
        return scheduled.valueOn(riskFree) - notional * unit.today.value(moved);
    }

    @Override
    public Rating rating() {
        return unit.rating;
    }

    @Override
    public double years() {
        return unit.loan.flows().lastKey();
    }

    /** That of the scheduled payments: when spreads rise, the debtor does not cancel. */
    @Override
    public double modifiedDuration() {
        return scheduled.modifiedDuration();
    }

    @Override
    public void revalue(HorizonPaths outcome, double[] values) {
        Arrays.fill(values, 0, outcome.paths(), 0);
        if (lapsesOnDefault) {
            if (outcome.rating() == Rating.GOV && unit.rating != Rating.GOV) {
                return;
            }
            outcome.addValue(scheduled, true, values);
        }
        if (!unit.loan.cancellations().isEmpty()) {
            subtractOption(outcome, unit.option(outcome), values);
        }
    }

    private void subtractOption(HorizonPaths outcome, Option option, double[] values) {
        List<OptionAtHorizon.Leg> legs = option.table().legs();
        double[][] legValues = new double[legs.size()][outcome.paths()];
        for (int i = 0; i < legValues.length; i++) {
            outcome.addValue(option.flows().get(i), legs.get(i).withSpread(), legValues[i]);
        }
        for (int path = 0; path < outcome.paths(); path++) {
            values[path] -= notional * option.table().value(legValues, path);
        }
    }
}
