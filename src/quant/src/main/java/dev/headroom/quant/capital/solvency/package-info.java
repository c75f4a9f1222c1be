/**
 * An undertaking's whole solvency position: balance sheet, SCR, MCR, own funds and ratios, under today's rules and those
 * of 2027, each with the standard formula's market module and with Headroom's model in its place.
 *
 * <p>{@link dev.headroom.quant.capital.solvency.Solvency} is the way in. Assets are priced on the market's curves and
 * insurance liabilities on the regulatory ones. It uses every other package of capital, and none uses it.
 */
package dev.headroom.quant.capital.solvency;
