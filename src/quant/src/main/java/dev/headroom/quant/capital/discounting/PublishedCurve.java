package dev.headroom.quant.capital.discounting;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A regulatory curve as EIOPA publishes one. Rates are decimals.
 *
 * @param ufr absent, like the next two, when the market's curve is taken as the basic one
 * @param alpha of the basic curve
 * @param basic annual zero rates for 1 to 150 years
 */
public record PublishedCurve(
        @Nullable Double ufr,
        @Nullable Double lastLiquidPoint,
        @Nullable Double alpha,
        double cra,
        double va,
        List<Double> basic,
        List<Double> withVa) {}
