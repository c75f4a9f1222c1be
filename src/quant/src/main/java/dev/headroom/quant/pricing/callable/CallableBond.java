package dev.headroom.quant.pricing.callable;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.PilotPaths;
import dev.headroom.quant.pricing.RateShifts;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A fixed-rate bond less the issuer's right to redeem it. The bond is revalued as any other, and the right by a table. */
final class CallableBond implements ModelledInstrument {
    private final CallTerms terms;
    private final CallLattice lattice;
    private final @Nullable FactorId volatility;
    private final PilotPaths pilot;
    private final double value;

    private final CashFlows uncalled;
    private final CashFlows first;

    private final Map<Horizon, CallTable> tables = new ConcurrentHashMap<>();

    CallableBond(CallTerms terms, CallLattice lattice, @Nullable FactorId volatility, PilotPaths pilot) {
        this.terms = terms;
        this.lattice = lattice;
        this.volatility = volatility;
        this.pilot = pilot;
        value = terms.valueOn(terms.market().riskFree(), lattice);

        first = terms.leg(terms.calls().payments().subList(0, 1));
        int start = first.payments().get(0).day();
        uncalled = terms.leg(terms.straight().payments().stream()
                .filter(payment -> payment.day() > start)
                .toList());
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueOn(ZeroCurve riskFree) {
        return terms.valueOn(riskFree, lattice);
    }

    @Override
    public Rating rating() {
        return terms.straight().rating();
    }

    @Override
    public double years() {
        return terms.straight().years();
    }

    /** That of the bond to its maturity: a shock to its spread is what stops the issuer from calling it. */
    @Override
    public double modifiedDuration() {
        return terms.straight().modifiedDuration();
    }

    @Override
    public CashFlows fixedPart() {
        return terms.straight();
    }

    @Override
    public @Nullable FactorId volatility() {
        return volatility;
    }

    @Override
    public void revalue(HorizonPaths outcome, double[] values) {
        CallTable table = table(outcome.horizon());
        double[][] legs = new double[3][outcome.paths()];
        outcome.addValue(uncalled, true, legs[0]);
        outcome.addValue(first, true, legs[1]);
        if (!table.middle().payments().isEmpty()) {
            outcome.addValue(table.middle(), true, legs[2]);
        }
        float[] moves = outcome.volatilityMoves();
        CallTable.Reader reader = table.reader();
        int side = terms.side();
        for (int path = 0; path < outcome.paths(); path++) {
            double scale = moves == null ? 1 : 1.0 + moves[path];
            values[path] =
                    -side * reader.option(side * legs[0][path], side * legs[1][path], side * legs[2][path], scale);
        }
    }

    /** The table against the lattice, under moves of rates and of the volatility. */
    @Override
    public double proxyError() {

        CallTable table = table(pilot.horizon());
        RateShifts shifts = pilot.rates();
        Map<Double, float[]> byMaturity = new HashMap<>();
        return pilot.rootMeanSquare(path -> {
            DoubleUnaryOperator shift =
                    years -> byMaturity.computeIfAbsent(years, key -> shifts.at(years, pilot.paths()))[path];
            double scale = volatility == null ? 1 : 1.0 + pilot.moves(volatility)[0][path];
            return table.option(shift, scale) - table.exactOption(shift, scale);
        });
    }

    private CallTable table(Horizon horizon) {
        return tables.computeIfAbsent(horizon, key -> new CallTable(new CallAtHorizon(terms, horizon)));
    }
}
