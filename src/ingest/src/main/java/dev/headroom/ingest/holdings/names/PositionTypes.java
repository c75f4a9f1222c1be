package dev.headroom.ingest.holdings.names;

import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Families of the types of position, as the readers of holdings need them. */
public final class PositionTypes {
    /** A type of files only: a fund travels as its holdings. */
    public static final PositionType FUND = new PositionType("fund", false);

    private PositionTypes() {}

    /** Every type that a file may name. */
    public static PositionType[] values() {
        return Stream.concat(Arrays.stream(PositionType.values()), Stream.of(FUND))
                .toArray(PositionType[]::new);
    }

    /** The type that a text spells, whatever its case and punctuation. */
    public static @Nullable PositionType named(String text) {
        return SeriesLabel.constant(values(), text);
    }

    /** Whether the amount held is a market value, not a notional. */
    public static boolean isHeldAtValue(PositionType type) {
        return type == PositionType.EQUITY || type == PositionType.PROPERTY || type == FUND;
    }

    public static boolean isLiability(PositionType type) {
        return type == PositionType.LIABILITY
                || type == PositionType.INFLATION_LIABILITY
                || type == PositionType.WITH_PROFIT;
    }

    /** Whether it pays a fixed coupon, in money or in real terms. */
    public static boolean isFixedBond(PositionType type) {
        return type == PositionType.BOND || type == PositionType.INFLATION_BOND;
    }

    /** Whether an issuer owes its notional. */
    public static boolean isDebt(PositionType type) {
        return isFixedBond(type) || type == PositionType.FLOATER || type == PositionType.LOAN;
    }

    /** Whether it is a contract on interest rates with a schedule of payments. */
    public static boolean isRateDerivative(PositionType type) {
        return List.of(PositionType.SWAP, PositionType.SWAPTION, PositionType.CAP, PositionType.FLOOR)
                .contains(type);
    }
}
