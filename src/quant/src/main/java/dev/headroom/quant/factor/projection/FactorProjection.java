package dev.headroom.quant.factor.projection;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * One factor's paths over many years, prepared for one request. Safe for use by several threads.
 *
 * <p>Risk-neutral paths are written under the measure of their own {@link #account}. Where that is not the reporting
 * currency's, their lead shocks come with the drift that changes the measure.
 */
public interface FactorProjection {
    /** One number of each scenario and year. A rate is a decimal, to be shown in percent. */
    record Column(String name, boolean isRate) {}

    /**
     * Says that a level is the price of another account's unit: a foreign currency, or a basket of goods.
     *
     * @param volatility of the log level, by year from 1
     */
    record UnitPrice(FactorId account, IntToDoubleFunction volatility) {}

    /** One block of {@link Drivers#PATHS} paths, standing at a whole year. For one thread. */
    interface Paths {
        /** Moves every path on by a year. Each year has drivers of its own. */
        void advance(Drivers drivers);

        /** By path, one over the bank account of a factor that is a discount curve. */
        default Optional<double[]> deflators() {
            return Optional.empty();
        }

        /** Fills the columns by path, given this year's deflators of any curve. */
        void read(Function<FactorId, double[]> deflators, double[][] columns);
    }

    List<Column> columns();

    /** A new block, standing at today. */
    Paths start();

    /** The curve whose bank account is the numeraire of a factor's own risk-neutral paths. */
    default FactorId account(FactorId own) {
        return FactorId.rates(own.currency());
    }

    default Optional<UnitPrice> unitPrice() {
        return Optional.empty();
    }

    /** What a user of the paths should know, beyond the warnings of the fit. */
    default List<String> warnings() {
        return List.of();
    }
}
