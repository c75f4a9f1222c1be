package dev.headroom.quant.portfolio;

import dev.headroom.quant.Records;
import dev.headroom.quant.market.Rating;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Positions and portfolios in euros. */
public final class TestPositions {
    private TestPositions() {}

    public static Portfolio portfolio(Position... positions) {
        return portfolio(List.of(positions));
    }

    public static Portfolio portfolio(List<Position> positions) {
        return new Portfolio("test", "EUR", positions);
    }

    /** An annual ACT/ACT bond whose issuer is named after it. */
    public static Position bond(String id, Rating rating, double notional, double couponPct, String maturity) {
        return new Position(
                id,
                PositionType.BOND,
                "Issuer of " + id,
                rating,
                "EUR",
                notional,
                couponPct,
                1,
                Maturity.parse(maturity),
                null,
                DayCount.ACT_ACT,
                null,
                rating == Rating.GOV ? Exposure.EXEMPT : Exposure.CORPORATE,
                Map.of());
    }

    public static Position liability(String id, double notional, String maturity) {
        return with(bond(id, Rating.GOV, notional, 0, maturity), "type", PositionType.LIABILITY);
    }

    public static Position cash(double amount) {
        return Position.cash("cash", "EUR", amount);
    }

    /** A record with one component replaced. */
    @SuppressWarnings("unchecked") // A record class is final.
    public static <T extends Record> T with(T record, String name, Object value) {
        Object[] values = Records.components(record.getClass()).stream()
                .map(component -> component.getName().equals(name) ? value : Records.get(record, component))
                .toArray();
        return (T) Records.build(record.getClass(), values);
    }

    /** Bonds of every rating, long and short, on odd dates up to 45 years, some priced; with liabilities and cash. */
    public static List<Position> mixed(long seed, int bonds) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Rating> ratings = List.of(Rating.values());
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < bonds; i++) {
            Position bond = bond(
                    "B" + i,
                    ratings.get(random.nextInt(ratings.size())),
                    random.nextInt(-2, 20) * 1e5,
                    random.nextInt(50) / 8.0,
                    random.nextInt(1, i % 3 == 0 ? 45 * 365 : 8 * 365) + "d");
            bond = with(bond, "issuer", "Issuer " + random.nextInt(bonds / 2 + 1));
            bond = with(bond, "frequency", 1 << random.nextInt(3));
            positions.add(i % 7 == 3 ? with(bond, "price", random.nextDouble(90, 101)) : bond);
        }
        positions.add(liability("L1", bonds * 2e5, "3000d"));
        positions.add(liability("L2", bonds * 1e5, "60y"));
        positions.add(cash(1e6));
        return positions;
    }
}
