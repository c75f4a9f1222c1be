/**
 * Callable bonds, in the model of Hull and White (1990) on the bond's own curve with its spreads.
 *
 * <pre>
 * dr = (θ(t) − a r) dt + σ dW,    a = 0.03
 * σ = v × a(T − t) / (1 − exp(−a(T − t))) × √(2at / (1 − exp(−2at)))
 * </pre>
 *
 * <p>v is the normal volatility of the swaption that expires at the first call t, into a swap that ends at the maturity T.
 * A lattice gives today's value, and a table built from it gives the values in scenarios. The package uses {@code pricing}
 * and the volatility model; {@code bonds} supplies the payments.
 */
package dev.headroom.quant.pricing.callable;
