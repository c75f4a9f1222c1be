package dev.headroom.quant.capital;

/**
 * One portfolio's losses on one block of scenarios: about 6 KB, whatever the size of the portfolio.
 *
 * <p>Where only the largest losses are kept, the chance that a block has more than those beyond a reported quantile of
 * the run is below 1e-15.
 *
 * @param paths the number of scenarios
 * @param oneYear the one-year loss of each scenario
 * @param oneMonth the 256 largest one-month losses
 * @param rates the 40 largest one-year losses when rates alone move
 * @param spread the same when spreads alone move
 * @param migration the same from migration and default alone
 */
@SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
public record ValuedBlock(
        int index, int paths, float[] oneYear, float[] oneMonth, float[] rates, float[] spread, float[] migration) {
    static final int ONE_MONTH_KEPT = 256;
    static final int STANDALONE_KEPT = 40;
}
