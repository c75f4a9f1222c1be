/**
 * The value of one contract from its terms, for {@code headroom value}. It may use {@code pricing} and the layers below it.
 */
package dev.headroom.quant.pricing.appraisal;
