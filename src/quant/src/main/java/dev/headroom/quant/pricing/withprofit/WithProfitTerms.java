package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.settings.Keys;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A with-profit policy as its terms file describes it. Rates and shares are decimals.
 *
 * @param reserve the premium reserve today; what the benefits are worth at the guarantee, when absent
 * @param years when the last payment falls; the number of benefits, when absent
 * @param benefits the guaranteed payments at the ends of years 1, 2 and so on
 * @param payoutFrom the first year of the level payments that run off what the benefits leave; the last, when absent
 * @param guarantee the guaranteed rates of years 1, 2 and so on, of which the last goes on to the end
 * @param profitShare the policyholders' part of a year's return above the guarantee
 */
public record WithProfitTerms(
        @Nullable Double reserve,
        @Nullable Integer years,
        @Nullable List<Double> benefits,
        @Nullable Integer payoutFrom,
        List<Double> guarantee,
        double profitShare,
        Fund returns,
        RateTerms rates) {
    private static final double HIGHEST_GUARANTEE = 0.2;
    private static final double LOWEST_GUARANTEE = -0.05;

    public WithProfitTerms {
        require(reserve == null || (reserve > 0 && reserve < 1e18), "reserve must be an amount above 0");
        require(!guarantee.isEmpty(), "guarantee is empty; give a rate such as 0.035");
        for (double rate : guarantee) {
            require(
                    rate >= LOWEST_GUARANTEE && rate <= HIGHEST_GUARANTEE,
                    "guarantee is %s; it must be a decimal from %s to %s, such as 0.035 for 3.5%%",
                    rate,
                    LOWEST_GUARANTEE,
                    HIGHEST_GUARANTEE);
        }
        require(
                profitShare >= 0 && profitShare <= 1,
                "profitShare is %s; it must be a decimal from 0 to 1, such as 0.8 for 80%%",
                profitShare);
    }

    /** Reads the keys of a terms file. */
    static WithProfitTerms read(Map<String, String> terms) {
        Map<String, String> values = new TreeMap<>(Map.of("returns.bondShare", "0", "returns.bondYears", "3"));
        values.putAll(terms);
        return Keys.read(WithProfitTerms.class, values);
    }
}
