package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.models.rates.shortrate.FactorProcess;

/**
 * A with-profit policy, ready to be valued. At the end of year t it pays its guaranteed benefit and the bonus
 *
 * <pre>c(t) = profitShare × V(t - 1) × max(z(t) - g(t), 0)</pre>
 *
 * <p>The company keeps the rest of V(t - 1) (z(t) - g(t)), and bears all of it when it is negative.
 */
record Policy(Schedule schedule, double profitShare, Fund fund, FactorProcess rates) {}
