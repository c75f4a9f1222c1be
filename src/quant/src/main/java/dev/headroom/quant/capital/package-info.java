/**
 * From the losses of a run to its figure: quantiles, their interval, and Euler contributions. It may use
 * {@code capital.standard}, {@code revaluation} and the layers below it.
 */
package dev.headroom.quant.capital;
