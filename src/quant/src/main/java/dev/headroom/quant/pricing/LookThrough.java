package dev.headroom.quant.pricing;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Scales the holdings of each fund that has a market value, so that they are worth that much today. */
final class LookThrough {
    private LookThrough() {}

    static boolean isScaled(Position position) {
        return position.funds().stream().anyMatch(fund -> fund.marketValue() != null);
    }

    /** The share of each holding that is really held. Its funds stay named, but have no market value any more. */
    static List<Position> scaled(List<PricedPosition> whole, PricingMarket market) {
        double[] shares = new double[whole.size()];
        Arrays.fill(shares, 1);
        int deepest = whole.stream()
                .mapToInt(held -> held.position().funds().size())
                .max()
                .orElse(0);
        // Inner funds first, since their values are part of the outer ones'.
        for (int depth = deepest; depth > 0; depth--) {
            Map<List<FundShare>, List<Integer>> byFund = new LinkedHashMap<>();
            for (int i = 0; i < shares.length; i++) {
                List<FundShare> funds = whole.get(i).position().funds();
                if (funds.size() >= depth) {
                    byFund.computeIfAbsent(funds.subList(0, depth), key -> new ArrayList<>())
                            .add(i);
                }
            }
            byFund.forEach((path, members) -> {
                double value = members.stream()
                        .mapToDouble(i -> shares[i] * whole.get(i).value())
                        .sum();
                double share = share(path.get(path.size() - 1), value, market);
                members.forEach(i -> shares[i] *= share);
            });
        }
        return IntStream.range(0, shares.length)
                .mapToObj(i -> {
                    Position position = whole.get(i).position();
                    List<FundShare> funds = position.funds().stream()
                            .map(fund -> new FundShare(fund.id(), fund.currency(), null))
                            .toList();
                    return position.times(shares[i]).toBuilder().funds(funds).build();
                })
                .toList();
    }

    private static double share(FundShare fund, double holdingsValue, PricingMarket market) {
        Double stated = fund.marketValue();
        if (stated == null) {
            return 1;
        }
        require(
                holdingsValue > 0,
                "the holdings of fund %s are worth %.2f, so they cannot be scaled to its market value; correct them, or leave the market value blank",
                fund.id(),
                holdingsValue);
        return stated * market.exchangeRate(fund.currency()) / holdingsValue;
    }
}
