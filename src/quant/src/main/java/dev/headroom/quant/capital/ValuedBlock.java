package dev.headroom.quant.capital;

import dev.headroom.quant.factor.FactorBlock;
import java.util.Map;

/**
 * One portfolio's losses on one block of scenarios: some 20 KB, whatever the size of the portfolio.
 *
 * <p>Where only the largest losses are kept, the chance that a block has more than those beyond a reported quantile of
 * the run is below 1e-15.
 *
 * @param paths the number of scenarios
 * @param oneYear the one-year loss of each scenario
 * @param oneMonth the largest one-month losses, which weigh as much as 256 scenarios
 * @param standalone by risk, the largest one-year losses when it alone moves, which weigh as much as 40
 * @param worst the one-year risk factors of the scenarios with the largest losses, in the order of their paths
 */
public record ValuedBlock(
        int index, int paths, Losses oneYear, Losses oneMonth, Map<String, Losses> standalone, FactorBlock worst) {
    static final int ONE_MONTH_KEPT = 256;
    static final int STANDALONE_KEPT = 40;
}
