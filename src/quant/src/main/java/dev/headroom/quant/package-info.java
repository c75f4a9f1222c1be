/**
 * The mathematics of Headroom, which knows nothing of Kafka, Avro or files.
 *
 * <p>This package holds what every layer shares: the catalogue of registered parts, refusals of bad input, fingerprints
 * and ordered parallel work. It uses no other package. The layers above it, each of which may use only those before it,
 * are {@code numerics}, {@code market}, {@code settings}, {@code portfolio}, {@code check}, {@code synthetic},
 * {@code factor}, {@code models}, {@code dependence}, {@code pricing}, {@code scenario}, {@code revaluation},
 * {@code capital}, {@code engine} and {@code backtest}.
 */
package dev.headroom.quant;
