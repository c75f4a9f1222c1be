package dev.headroom.quant.factor.projection;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario file asks of each factor.
 *
 * @param currency the reporting currency, whose measure risk-neutral paths are drawn under
 * @param tenors the rising maturities at which curves are given
 * @param ratings those whose spreads are given; absent for those that each market quotes
 */
public record ProjectionRequest(
        String currency,
        Measure measure,
        int years,
        List<Tenor> tenors,
        @Nullable List<Rating> ratings) {
    public ProjectionGrid grid() {
        return new ProjectionGrid(
                measure, years, tenors.stream().map(Tenor::years).toList());
    }

    /** The name of a column that every currency may have, which takes a prefix in any but the reporting one. */
    public String named(FactorId factor, String name) {
        return factor.currency().equals(currency) ? name : factor.currency() + "_" + name;
    }

    /** A column for each tenor of a curve, such as {@code zero_10y_pct}. */
    public List<FactorProjection.Column> curve(FactorId factor, String name) {
        return tenors.stream()
                .map(tenor -> new FactorProjection.Column(named(factor, name + "_" + tenor + "_pct"), true))
                .toList();
    }
}
