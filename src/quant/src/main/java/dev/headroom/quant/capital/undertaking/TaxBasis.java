package dev.headroom.quant.capital.undertaking;

/**
 * What deferred taxes follow from.
 *
 * @param base the net assets in the tax accounts
 * @param futureProfits that can be shown after a loss
 */
public record TaxBasis(double rate, double base, double futureProfits) {
    public static final TaxBasis NONE = new TaxBasis(0, 0, 0);

    public TaxBasis {
        Stated.share("rate", rate);
        Stated.signed("base", base);
        Stated.amount("futureProfits", futureProfits);
    }

    /** The deferred tax liability on net assets before it (article 15). Below zero it is an asset. */
    public double deferred(double netAssets) {
        return 0 + rate * Math.max(netAssets - base, -futureProfits);
    }
}
