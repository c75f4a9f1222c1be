/**
 * With-profit policies from Sivertsen (2016), <i>Interest rate models in Solvency II</i>, chapter 5: the best estimate (5.5)
 * and its leakage (5.6) by simulation, and a proxy that revalues the bonuses in each scenario. It may use {@code pricing}
 * and the rate models.
 */
package dev.headroom.quant.pricing.withprofit;
