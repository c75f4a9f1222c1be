package dev.headroom.quant.pricing.callable;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.FallbackSettings;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PilotPaths;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.RateShifts;
import dev.headroom.quant.pricing.Warnings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Prices the callable bonds of one market. Safe for use by several threads. */
public final class CallPricer {
    private static final int NODES_PER_DEVIATION = 16;

    /** A price that needs a spread lower than this is one that the first call caps. */
    private static final double LOWEST_RESIDUAL_SPREAD = -0.1;

    private static final int MOST_EVALUATIONS = 200;

    private final PricingMarket market;
    private final PilotPaths pilot;
    private final FactorId swaptions;
    private final @Nullable VolatilitySurface surface;

    public CallPricer(PricingMarket market) {
        this.market = market;
        pilot = new PilotPaths(market);
        swaptions = volatility(market.basis().currency());
        surface = market.fit(swaptions).map(VolatilityFactor::surface).orElse(null);
    }

    /** The factor that a callable bond uses if the market has it. */
    public static FactorId volatility(String currency) {
        return VolatilityFactor.id(currency, VolatilityQuote.Kind.SWAPTION, "");
    }

    /**
     * Prices one bond.
     *
     * @param straight what it pays if it is never called; at the bond's own value, if that is given
     * @param calls what each call pays, soonest first; at least one, and all before the last payment
     * @param value with accrued interest, if the holder has a price
     */
    public Instrument price(
            Position position, CashFlows straight, List<Payment> calls, @Nullable Double value, Warnings warnings) {
        DoubleBinaryOperator normal;
        if (surface == null) {
            double standIn = standInVolatility(position, calls.get(0).years(), straight.years(), warnings);
            normal = (expiry, tenor) -> standIn;
        } else {
            normal = surface::at;
        }
        CallTerms terms = CallTerms.of(straight, calls, normal, market);
        CallLattice lattice = terms.lattice(NODES_PER_DEVIATION);
        FactorId moving = surface == null ? null : swaptions;
        if (value == null) {
            return new CallableBond(terms, lattice, moving, pilot);
        }
        UnivariateFunction excess =
                spread -> terms.withResidualSpread(spread).valueOn(market.riskFree(), lattice) / value - 1;
        // The option only lowers the value, so the straight bond's spread bounds the callable one's.
        double highest = straight.residualSpread() + 1e-6;
        if (highest <= LOWEST_RESIDUAL_SPREAD || excess.value(LOWEST_RESIDUAL_SPREAD) < 0) {
            warnings.add("The price is above what its first call allows, so it is valued as maturing then", position);
            return terms.leg(terms.calledFirst()).worth(value, position.id());
        }
        double spread =
                new BrentSolver(1e-14, 1e-14, 1e-15).solve(MOST_EVALUATIONS, excess, LOWEST_RESIDUAL_SPREAD, highest);
        return new CallableBond(terms.withResidualSpread(spread), lattice, moving, pilot);
    }

    private double standInVolatility(Position position, double expiry, double maturity, Warnings warnings) {

        if (!market.parameters().rates().isAvailable()) {
            double stated = market.settings().section(FallbackSettings.class).rateVolatility();
            warnings.add(
                    String.format(
                            Locale.ROOT,
                            "There are no swaption volatilities, nor the history for the rate model's own volatility, so calls are"
                                    + " valued at fallback.rateVolatility, %.0f bp",
                            1e4 * stated),
                    position);
            return stated;
        }
        warnings.add(
                "There are no swaption volatilities, so calls are valued at the rate model's own volatility", position);
        RateShifts shifts = pilot.rates();
        float[] near = shifts.at(expiry, Drivers.PATHS);
        float[] far = shifts.at(maturity, Drivers.PATHS);
        double[] moves = new double[Drivers.PATHS];
        Arrays.setAll(moves, path -> (far[path] - near[path]) / (maturity - expiry));
        return Math.sqrt(StatUtils.variance(moves));
    }
}
