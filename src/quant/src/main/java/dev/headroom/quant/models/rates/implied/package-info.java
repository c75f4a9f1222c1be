/**
 * Fits Hull-White, G2++ and the LIBOR market model to at-the-money swaptions, for risk-neutral values and paths. One date
 * of quotes is enough. {@link dev.headroom.quant.models.rates.implied.SwaptionMarket} is the way in.
 *
 * <p>In all three models the logarithms of bond prices are normal, so one formula prices the swaptions: Jamshidian's
 * (1989), on the shock that moves the swap. This package may use the rate models and the volatility factor.
 */
package dev.headroom.quant.models.rates.implied;
