package dev.headroom.quant.synthetic;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Generated portfolios for the {@link DemoMarket}. */
public final class DemoPortfolios {
    private static final List<Rating> RATINGS = List.of(Rating.AA, Rating.A, Rating.BBB, Rating.A, Rating.BBB);

    private DemoPortfolios() {}

    public static List<Portfolio> all() {
        return List.of(new Portfolio("bond-fund", DemoMarket.CURRENCY, bonds()));
    }

    private static List<Position> bonds() {
        List<Position> bonds = new ArrayList<>();
        for (int i = 1; i <= 10; i++) {
            bonds.add(bond("G" + i, "Government", Rating.GOV, 4e6, 2.5, 2 * i));
        }
        for (int i = 1; i <= 60; i++) {
            bonds.add(bond("C" + i, "Company " + i, RATINGS.get(i % RATINGS.size()), 1e6, 3 + i % 4 * 0.5, 2 + i % 9));
        }
        return bonds;
    }

    private static Position bond(
            String id, String issuer, Rating rating, double notional, double couponPct, int years) {
        return new Position(
                id,
                PositionType.BOND,
                issuer,
                rating,
                DemoMarket.CURRENCY,
                notional,
                couponPct,
                1,
                Maturity.parse(years + "y"),
                null,
                DayCount.ACT_ACT,
                null,
                rating == Rating.GOV ? Exposure.EXEMPT : Exposure.CORPORATE,
                Map.of());
    }
}
