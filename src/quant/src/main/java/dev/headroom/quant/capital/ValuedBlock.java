package dev.headroom.quant.capital;

import dev.headroom.quant.factor.FactorBlock;
import java.util.Map;

/**
 * One portfolio's losses on one block of scenarios: about 8 KB, whatever the size of the portfolio.
 *
 * <p>Where only the largest losses are kept, the chance that a block has more than those beyond a reported quantile of
 * the run is below 1e-15.
 *
 * @param paths the number of scenarios
 * @param oneYear the one-year loss of each scenario
 * @param oneMonth the 256 largest one-month losses
 * @param standalone by risk, the 40 largest one-year losses when it alone moves
 * @param worst the one-year risk factors of the 16 scenarios with the largest losses, in the order of their paths
 */
@SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
public record ValuedBlock(
        int index, int paths, float[] oneYear, float[] oneMonth, Map<String, float[]> standalone, FactorBlock worst) {
    static final int ONE_MONTH_KEPT = 256;
    static final int STANDALONE_KEPT = 40;
}
