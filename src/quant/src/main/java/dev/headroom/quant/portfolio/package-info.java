/**
 * Portfolios and their positions as users state them, without any value. It may use {@code market} and the layers below it.
 */
package dev.headroom.quant.portfolio;
