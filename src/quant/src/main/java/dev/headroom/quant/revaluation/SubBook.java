package dev.headroom.quant.revaluation;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.grid.GridBook;
import dev.headroom.quant.revaluation.grid.GridGains;
import dev.headroom.quant.revaluation.grid.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The positions of one {@link PricingBasis}, laid out for revaluation at one horizon. Safe for use by several threads. */
final class SubBook {
    private final PricingBasis basis;
    private final Conversion conversion;
    private final double value;
    private final @Nullable GridBook onGrids;
    private final List<DirectRevaluation> direct = new ArrayList<>();

    /** @param timeline absent only if no position is valued on the grids */
    SubBook(List<PricedPosition> positions, Horizon horizon, @Nullable Timeline timeline) {
        PricingMarket market = positions.get(0).market();
        basis = market.basis();
        conversion = new Conversion(market, horizon);
        value = positions.stream()
                .mapToDouble(position -> position.instrument().value())
                .sum();
        List<PricedPosition> gridded = onGrids(positions);
        onGrids = gridded.isEmpty() ? null : new GridBook(gridded, requireNonNull(timeline));
        for (FactorInstrument instrument : pooled(positions)) {
            direct.add(
                    new DirectRevaluation(instrument, horizon, market.riskFree().discount(horizon.years())));
        }
    }

    private static List<FactorInstrument> pooled(List<PricedPosition> positions) {
        Map<List<Object>, List<FactorInstrument>> alike = new LinkedHashMap<>();
        for (PricedPosition position : positions) {
            if (position.instrument() instanceof FactorInstrument instrument) {
                alike.computeIfAbsent(List.of(instrument.getClass(), instrument.factors()), key -> new ArrayList<>())
                        .add(instrument);
            }
        }
        return alike.values().stream()
                .flatMap(pool -> pool.get(0).pooled(pool).stream())
                .toList();
    }

    static List<PricedPosition> onGrids(List<PricedPosition> positions) {
        return positions.stream()
                .filter(position -> !(position.instrument() instanceof FactorInstrument))
                .toList();
    }

    double spreadIncome() {
        return onGrids == null ? 0 : conversion.exchangeRate() * onGrids.spreadIncome();
    }

    void addTo(Gains total, Revaluer.Workspace workspace) {
        Gains own = new Gains(workspace.paths());
        if (onGrids != null) {
            GridGains gains = workspace.grids(basis).gains(onGrids);
            Gains.Part curve = own.of(FactorModel.of(basis.curve()).risk());
            curve.addCarry(gains.rollDown);
            Floats.addScaled(1, gains.rates, curve.byPath());
            Floats.addScaled(
                    1,
                    gains.spread,
                    own.of(FactorModel.of(basis.spreads()).risk()).byPath());
            Floats.addScaled(1, gains.migration, own.of(Gains.MIGRATION).byPath());
            Floats.addScaled(1, gains.interaction, own.interaction());
            gains.volatility()
                    .ifPresent(byPath -> Floats.addScaled(
                            1, byPath, own.of(VolatilityFactor.RISK).byPath()));
            own.addSpreadIncome(gains.spreadIncome);
        }
        direct.forEach(instrument -> instrument.addTo(own, workspace.factors(), workspace.paths()));
        conversion.add(own, value, workspace.factors(), total);
    }
}
