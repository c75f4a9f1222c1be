/**
 * An insurer as its solvency position needs it: underwriting volumes and charges, counterparties, tax and own funds.
 *
 * <p>These are checked values, which a file or a record on a topic gives. They use only the market's and the portfolio's
 * types.
 */
package dev.headroom.quant.capital.undertaking;
