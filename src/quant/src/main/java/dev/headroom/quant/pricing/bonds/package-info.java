/**
 * Bonds, floaters, cash and liabilities, nominal or linked to a price index. Each is a set of dated payments, less the
 * issuer's option if it is callable. The package uses {@code pricing}, {@code coupons} and {@code callable}.
 */
package dev.headroom.quant.pricing.bonds;
