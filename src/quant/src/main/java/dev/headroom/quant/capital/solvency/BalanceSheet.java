package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.modules.BestEstimates;
import dev.headroom.quant.capital.modules.UnderwritingRisk;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.capital.undertaking.TaxBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.pricing.PricedPosition;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The regulatory balance sheet under one set of rules.
 *
 * @param deferredTax a liability; a negative one is also among the assets
 * @param otherLiabilities with the derivatives of negative value
 * @param excess of assets over liabilities
 * @param assetsByClass by the label of each {@link AssetClass} that it has
 * @param derivativeLiabilities a part of the other liabilities
 */
public record BalanceSheet(
        double assets,
        double bestEstimate,
        @Nullable Double riskMargin,
        @Nullable Double deferredTax,
        double otherLiabilities,
        double subordinated,
        double excess,
        Map<String, Double> assetsByClass,
        BestEstimates bestEstimates,
        double derivativeLiabilities) {
    static BalanceSheet of(
            Undertaking undertaking, List<PricedPosition> held, BestEstimates provisions, @Nullable Double riskMargin) {
        Map<String, Double> byClass = new TreeMap<>();
        BiConsumer<AssetClass, Double> add = (kind, value) -> byClass.merge(kind.toString(), value, Double::sum);
        double derivatives = 0;
        for (PricedPosition position : held) {
            if (HoldingKind.of(position.position()) == HoldingKind.DERIVATIVE && position.value() < 0) {
                derivatives -= position.value();
            } else {
                add.accept(AssetClass.of(position.position()), position.value());
            }
        }
        undertaking.counterpartiesOrNone().forEach(party -> add.accept(AssetClass.of(party), party.value()));
        add.accept(AssetClass.UNIT_LINKED, provisions.unitLinked());
        add.accept(AssetClass.INTANGIBLES, undertaking.intangibles());
        double assets =
                byClass.values().stream().mapToDouble(Double::doubleValue).sum();
        double other = undertaking.otherLiabilities() + derivatives;
        double subordinated = undertaking.ownFundsOrNone().subordinated();
        double beforeTax = assets - provisions.total() - UnderwritingRisk.orZero(riskMargin) - other - subordinated;
        TaxBasis tax = undertaking.tax();
        double deferred = tax == null ? 0 : tax.deferred(beforeTax);
        add.accept(AssetClass.DEFERRED_TAX, Math.max(-deferred, 0));
        byClass.values().removeIf(value -> value == 0);
        return new BalanceSheet(
                assets + Math.max(-deferred, 0),
                provisions.total(),
                riskMargin,
                tax == null ? null : deferred,
                other,
                subordinated,
                beforeTax - deferred,
                byClass,
                provisions,
                derivatives);
    }

    public double asset(AssetClass kind) {
        return assetsByClass.getOrDefault(kind.toString(), 0.0);
    }

    /** The deferred tax that stands among the liabilities. */
    public double taxLiability() {
        return Math.max(UnderwritingRisk.orZero(deferredTax), 0);
    }
}
