/**
 * The standard formula's market module: Delegated Regulation (EU) 2015/35, articles 164 to 188, as it stands and as amended
 * from 2027.
 *
 * <p>{@link dev.headroom.quant.capital.standard.MarketRisk} revalues priced positions in each shock and joins the charges
 * as sqrt(Σ ρij xi xj). {@link dev.headroom.quant.capital.standard.RuleBook} gives every module of the solvency position
 * the figures that users may replace. It uses pricing and the layers below it, and no scenarios.
 */
package dev.headroom.quant.capital.standard;
