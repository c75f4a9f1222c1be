/**
 * Zero curves: bootstrapping from quotes, Svensson's fit, and extrapolation by Smith-Wilson, by Delegated Regulation (EU)
 * 2026/269 or by Lopes (2020), equation 3.12. It may use {@code market} and {@code numerics}.
 */
package dev.headroom.quant.market.curve;
