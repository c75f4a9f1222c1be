/**
 * The credit factor of a run: what a capital figure needs beyond any credit model's curves and migration.
 *
 * <p>Spreads move in proportion to their size (Ben Dor and others, 2007), defaults cluster by Vasicek's one-factor model, and
 * both are at their worst when rates move far. It may use {@code models.credit}, and finds the models in the catalogue.
 */
package dev.headroom.quant.models.credit.risk;
