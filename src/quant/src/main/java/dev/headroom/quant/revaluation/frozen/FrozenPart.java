package dev.headroom.quant.revaluation.frozen;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.Conversion;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A sub-book as it will stand at a horizon. It is worth scale × its levels × (still + bonds + profiles).
 *
 * @param legs and the convexities, of what is valued on the grids
 * @param still today's worth of the other instruments if nothing moves
 * @param levels the index and the exchange rate that convert it to the reporting currency
 */
public record FrozenPart(
        PricingBasis basis,
        List<FrozenBook.Leg> legs,
        List<Convexity> convexities,
        double still,
        List<FactorProfile> profiles,
        double scale,
        List<FactorId> levels) {
    static FrozenPart of(FrozenBook bonds, List<FactorInstrument> others, PricingMarket market, Horizon horizon) {
        SortedMap<FactorId, List<FactorInstrument>> byFactor = new TreeMap<>();
        others.forEach(instrument -> instrument
                .factors()
                .forEach(factor -> byFactor.computeIfAbsent(factor, key -> new ArrayList<>())
                        .add(instrument)));
        List<FactorProfile> profiles = new ArrayList<>();
        byFactor.forEach((factor, readers) ->
                FactorProfile.of(factor, readers, market, horizon).ifPresent(profiles::add));
        Conversion conversion = new Conversion(market, horizon);
        double scale = conversion.exchangeRate();
        for (Conversion.Step step : conversion.steps()) {
            scale *= step.overForward() / market.fit(step.level()).orElseThrow().level();
        }
        return new FrozenPart(
                market.basis(),
                bonds.legs(),
                bonds.convexities(),
                FactorProfile.still(others, market, horizon),
                profiles,
                scale,
                conversion.steps().stream().map(Conversion.Step::level).toList());
    }

    /** Whether a later market has observed all that this part's value depends on. */
    boolean isShownBy(PricingMarket later) {
        Stream<FactorId> read = Stream.concat(
                Stream.of(basis.curve()),
                Stream.concat(levels.stream(), profiles.stream().map(FactorProfile::factor)));
        return read.allMatch(factor -> later.fit(factor).map(FactorFit::date).isPresent())
                && (!bonds().hasCreditRisk() || later.fit(basis.spreads()).isPresent());
    }

    double worth(PricingMarket later) {
        double worth = still - bonds().loss(FrozenBook.Prices.of(later.on(basis)));
        for (FactorProfile profile : profiles) {
            worth += profile.change(later);
        }
        for (FactorId level : levels) {
            worth *= later.fit(level).orElseThrow().level();
        }
        return scale * worth;
    }

    private FrozenBook bonds() {
        return new FrozenBook(0, legs, convexities);
    }
}
