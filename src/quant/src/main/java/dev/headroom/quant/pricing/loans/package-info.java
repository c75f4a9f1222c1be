/**
 * Loans, loan forwards and cancellable loans in the defaultable LIBOR market model of Parhofer (2024), <i>Default Forward
 * Rate Models for the Valuation of Loans</i>, chapters 4 to 6, and a lattice that revalues the option in each scenario. It
 * may use {@code pricing} and the layers below it.
 */
package dev.headroom.quant.pricing.loans;
