package dev.headroom.quant.capital.undertaking;

/**
 * The own funds that the balance sheet does not show. The first three are subordinated liabilities, which are in no
 * portfolio; the ancillary ones are off the balance sheet.
 *
 * @param dividends those that are foreseeable
 * @param shareCapital bears only on the template of own funds
 */
public record OwnFundItems(
        double restrictedTier1,
        double tier2,
        double tier3,
        double ancillaryTier2,
        double ancillaryTier3,
        double dividends,
        double shareCapital) {
    public static final OwnFundItems NONE = new OwnFundItems(0, 0, 0, 0, 0, 0, 0);

    public OwnFundItems {
        Stated.amount("restrictedTier1", restrictedTier1);
        Stated.amount("tier2", tier2);
        Stated.amount("tier3", tier3);
        Stated.amount("ancillaryTier2", ancillaryTier2);
        Stated.amount("ancillaryTier3", ancillaryTier3);
        Stated.amount("dividends", dividends);
        Stated.amount("shareCapital", shareCapital);
    }

    public double subordinated() {
        return restrictedTier1 + tier2 + tier3;
    }
}
