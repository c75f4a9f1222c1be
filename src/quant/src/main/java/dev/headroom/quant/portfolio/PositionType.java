package dev.headroom.quant.portfolio;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.Labels;
import dev.headroom.quant.TextValue;

/** What kind of thing a position is. There is one instance for each label that has a pricer in the catalogue. */
public final class PositionType implements TextValue {
    public static final PositionType BOND = new PositionType("bond", true);
    public static final PositionType FLOATER = new PositionType("floater", true);
    public static final PositionType CASH = new PositionType("cash", false);

    /** Pays its notional at maturity. */
    public static final PositionType LIABILITY = new PositionType("liability", true);

    public static final PositionType WITH_PROFIT = new PositionType("with-profit", true);
    public static final PositionType LOAN = new PositionType("loan", true);
    public static final PositionType EQUITY = new PositionType("equity", false);
    public static final PositionType PROPERTY = new PositionType("property", false);
    public static final PositionType INFLATION_BOND = new PositionType("inflation-bond", true);
    public static final PositionType INFLATION_LIABILITY = new PositionType("inflation-liability", true);
    public static final PositionType SWAP = new PositionType("swap", true);
    public static final PositionType SWAPTION = new PositionType("swaption", true);
    public static final PositionType CAP = new PositionType("cap", true);
    public static final PositionType FLOOR = new PositionType("floor", true);
    public static final PositionType FX_FORWARD = new PositionType("fx-forward", true);
    public static final PositionType EQUITY_OPTION = new PositionType("equity-option", true);

    private final String label;
    private final boolean matures;

    /**
     * A type that is yet to be registered with its pricer.
     *
     * @param matures whether a position needs a maturity, or terms that give one, and is left out after it
     */
    public PositionType(String label, boolean matures) {
        this.label = label;
        this.matures = matures;
    }

    /** Every type, in the order in which a portfolio's positions are summed. */
    public static PositionType[] values() {
        return Catalogue.all(PositionType.class).toArray(PositionType[]::new);
    }

    /** The type with this label, in any letter case. */
    public static PositionType parse(String label) {
        return Labels.among(values(), label);
    }

    public boolean matures() {
        return matures;
    }

    @Override
    public String toString() {
        return label;
    }
}
