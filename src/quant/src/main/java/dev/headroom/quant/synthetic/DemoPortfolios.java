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

    private static final Map<String, String> CANCELLABLE =
            Map.of("type", "loan", "cancellation.from", "2y", "cancellation.every", "1y", "cancellation.fee", "0.01");

    private static final Map<String, String> PENSION = Map.of(
            "type", "with-profit",
            "reserve", "1000000",
            "years", "30",
            "payoutFrom", "11",
            "guarantee", "0.02",
            "profitShare", "0.8",
            "returns.volatility", "0.05",
            "returns.bondShare", "0.33",
            "returns.bondYears", "3");

    private DemoPortfolios() {}

    public static List<Portfolio> all() {
        return List.of(bondFund(), lifeInsurer());
    }

    /** Roughly matched in duration, so that it is the widening of spreads that takes it below its limit. */
    public static Portfolio lifeInsurer() {
        List<Position> positions = new ArrayList<>();
        for (int i = 1; i <= 10; i++) {
            positions.add(row(PositionType.BOND, "G" + i, "Government", Rating.GOV, 4e7, 2.5, 10 + 2 * i));
        }
        for (int i = 1; i <= 40; i++) {
            positions.add(
                    row(PositionType.BOND, "C" + i, "Company " + i, rating(i), 1.3e7, 3 + i % 4 * 0.5, 2 + i % 9));
        }
        for (int i = 1; i <= 4; i++) {
            positions.add(row(PositionType.FLOATER, "F" + i, "Bank " + i, Rating.A, 1e7, 0.75, 2 + i));
            positions.add(row(PositionType.LOAN, "K" + i, "Borrower " + i, Rating.BBB, 1.5e7, 3.5, 6 + 4 * (i % 2)));
        }
        positions.add(row(PositionType.CASH, "Cash", "Cash", Rating.GOV, 5e7, 0, 0));
        for (int i = 1; i <= 15; i++) {
            positions.add(
                    row(PositionType.LIABILITY, "A" + i, "Annuities", Rating.GOV, i <= 5 ? 1.35e8 : 3.6e7, 0, 2 * i));
        }
        positions.add(row(PositionType.WITH_PROFIT, "P1", "Pensions", Rating.GOV, 1.5e8, 0, 0));
        return new Portfolio("life-insurer", DemoMarket.CURRENCY, positions);
    }

    /** Short in rate duration, so that its SCR follows the spreads. */
    private static Portfolio bondFund() {
        List<Position> bonds = new ArrayList<>();
        for (int i = 1; i <= 5; i++) {
            bonds.add(row(PositionType.BOND, "G" + i, "Government", Rating.GOV, 2e6, 2.5, i));
        }
        for (int i = 1; i <= 50; i++) {
            bonds.add(row(PositionType.FLOATER, "F" + i, "Company " + i, rating(i), 1.5e6, 1, 3 + i % 5));
        }
        for (int i = 1; i <= 10; i++) {
            bonds.add(row(PositionType.BOND, "H" + i, "High yield " + i, Rating.BB, 1.5e6, 6, 2 + i % 4));
        }
        return new Portfolio("bond-fund", DemoMarket.CURRENCY, bonds);
    }

    private static Rating rating(int company) {
        return RATINGS.get(company % RATINGS.size());
    }

    /** A position with a constant term; zero years for one that has no maturity. */
    private static Position row(
            PositionType type, String id, String issuer, Rating rating, double notional, double couponPct, int years) {
        return new Position(
                id,
                type,
                issuer,
                rating,
                DemoMarket.CURRENCY,
                notional,
                couponPct,
                couponPct == 0 ? 0 : type == PositionType.FLOATER ? 4 : 1,
                years == 0 ? null : Maturity.parse(years + "y"),
                null,
                DayCount.ACT_ACT,
                null,
                rating == Rating.GOV ? Exposure.EXEMPT : Exposure.CORPORATE,
                type == PositionType.LOAN ? CANCELLABLE : type == PositionType.WITH_PROFIT ? PENSION : Map.of());
    }
}
