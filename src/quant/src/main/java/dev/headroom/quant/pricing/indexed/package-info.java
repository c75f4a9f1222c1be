/**
 * Equity and property: positions that follow an index. It may use {@code pricing} and the layers below it.
 */
package dev.headroom.quant.pricing.indexed;
