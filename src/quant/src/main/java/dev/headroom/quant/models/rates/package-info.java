/**
 * The risk-free curve as a risk factor: what a rate model must give, and how its scenarios are extrapolated beyond the last
 * liquid point. The models are in the packages below, which this one does not use.
 */
package dev.headroom.quant.models.rates;
