/**
 * Fast revaluation of discounted payments: sums on grids of maturities and spreads, and jumps for the issuers that migrate.
 *
 * <p>Everything runs across a block of paths in single precision. It may use {@code pricing} and what that uses.
 */
package dev.headroom.quant.revaluation.grid;
