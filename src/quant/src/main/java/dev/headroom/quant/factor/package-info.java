/**
 * The seam between risk factors and everything that uses them.
 *
 * <p>A {@link dev.headroom.quant.factor.FactorModel} calibrates the factors of one kind and gives their dynamics. The
 * layers above see only ids, fits and blocks of simulated numbers. It may use {@code market}, {@code settings} and the
 * layers below them.
 */
package dev.headroom.quant.factor;
