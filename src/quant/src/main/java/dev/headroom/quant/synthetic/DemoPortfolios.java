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

/** Generated portfolios for the {@link DemoMarket} and the {@link DemoMarkets}. */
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

    /** What the demo shows, on the {@link DemoMarkets}. */
    public static List<Portfolio> all() {
        return List.of(bondFund(), wholeInsurer());
    }

    /** The life insurer with Italian bonds, shares and offices, and a dollar business that is partly matched. */
    public static Portfolio wholeInsurer() {
        Portfolio bonds = lifeInsurer();
        List<Position> positions = new ArrayList<>(bonds.positions());
        for (int i = 1; i <= 3; i++) {
            positions.add(row(PositionType.BOND, "I" + i, "Italy", Rating.GOV, 3e7, 3.5, 4 * i).toBuilder()
                    .country(DemoMarkets.STATE)
                    .build());
        }
        for (int i = 1; i <= 15; i++) {
            positions.add(
                    inDollars(row(PositionType.BOND, "U" + i, "US company " + i, rating(i), 8e6, 4.5, 3 + i % 8)));
        }
        positions.add(inDollars(row(PositionType.BOND, "T1", "US Treasury", Rating.GOV, 4e7, 3.5, 10)));
        for (int i = 1; i <= 4; i++) {
            positions.add(
                    inDollars(row(PositionType.LIABILITY, "D" + i, "Dollar annuities", Rating.GOV, 4.5e7, 0, 3 * i)));
        }
        positions.add(row(PositionType.BOND, "G11", "Government", Rating.GOV, 9e7, 2.5, 2));
        positions.add(indexed(PositionType.EQUITY, "E1", DemoMarkets.SHARES, 5e7));
        positions.add(inDollars(indexed(PositionType.EQUITY, "E2", DemoMarkets.SHARES, 2e7)));
        positions.add(indexed(PositionType.PROPERTY, "R1", DemoMarkets.OFFICES, 4e7));
        positions.add(row(PositionType.LIABILITY, "A16", "Annuities", Rating.GOV, 1.6e8, 0, 8));
        return bonds.withPositions(positions);
    }

    /** Bought on the first weekly date, so that its value follows the index from then on. */
    private static Position indexed(PositionType type, String id, String index, double value) {
        return Position.builder(id, type, DemoMarket.CURRENCY)
                .exposure(type == PositionType.EQUITY ? Exposure.TYPE1 : Exposure.CORPORATE)
                .rating(Rating.UNRATED)
                .index(index)
                .marketValue(value)
                .valueDate(DemoMarket.WEEKLY_FROM)
                .build();
    }

    private static Position inDollars(Position position) {
        return position.toBuilder().currency(DemoMarkets.FOREIGN).build();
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
    public static Portfolio bondFund() {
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
