/**
 * A portfolio's figures over time: rolling statistics, limits, and the scoring of earlier VaRs. It may use
 * {@code capital}, {@code capital.explain} and the layers below them.
 */
package dev.headroom.quant.capital.monitoring;
