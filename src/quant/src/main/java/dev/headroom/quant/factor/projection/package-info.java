/**
 * What a factor's model implements to have columns in a scenario file, under either measure.
 *
 * <p>It may use {@code factor} and the layers below that.
 */
package dev.headroom.quant.factor.projection;
