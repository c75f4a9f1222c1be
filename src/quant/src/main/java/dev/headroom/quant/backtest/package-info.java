/**
 * Forecasts from each past month-end, set against what happened, beside the standard formula and historical simulation.
 *
 * <p>{@code Backtest} goes over every {@code ObservedFactor}, and over a portfolio's loss. Scores are the pinball loss, and the
 * tests of Kupiec (1995) and Christoffersen (1998). It is the top layer, and may use all others.
 */
package dev.headroom.quant.backtest;
