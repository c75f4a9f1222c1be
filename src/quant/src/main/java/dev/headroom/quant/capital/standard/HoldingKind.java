package dev.headroom.quant.capital.standard;

import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Set;

/** What the regulation takes a position for. */
public enum HoldingKind {
    /** A bond or a loan. */
    DEBT,
    EQUITY,
    PROPERTY,
    CASH,
    DERIVATIVE,
    /** An obligation to policyholders. */
    INSURANCE;

    private static final Set<PositionType> DERIVATIVES = Set.of(
            PositionType.SWAP,
            PositionType.SWAPTION,
            PositionType.CAP,
            PositionType.FLOOR,
            PositionType.FX_FORWARD,
            PositionType.EQUITY_OPTION);

    private static final Set<PositionType> OBLIGATIONS =
            Set.of(PositionType.LIABILITY, PositionType.INFLATION_LIABILITY, PositionType.WITH_PROFIT);

    public static HoldingKind of(Position position) {
        PositionType type = position.type();
        if (type == PositionType.EQUITY) {
            return EQUITY;
        } else if (type == PositionType.PROPERTY) {
            return PROPERTY;
        } else if (type == PositionType.CASH) {
            return CASH;
        } else if (DERIVATIVES.contains(type)) {
            return DERIVATIVE;
        }
        return OBLIGATIONS.contains(type) ? INSURANCE : DEBT;
    }
}
