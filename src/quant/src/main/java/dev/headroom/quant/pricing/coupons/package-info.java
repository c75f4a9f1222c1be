/**
 * Coupon dates and amounts, for bonds, loans and swaps. Regular dates and day counts come from OpenGamma's strata-basics.
 * It uses {@code pricing} and the layers below, and no pricer.
 */
package dev.headroom.quant.pricing.coupons;
