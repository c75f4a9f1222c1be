/**
 * The backtest command, with its tables and its report.
 *
 * <p>It may use {@code console} and {@code options}. The statistics are in {@code dev.headroom.quant.backtest}.
 */
package dev.headroom.app.backtest;
