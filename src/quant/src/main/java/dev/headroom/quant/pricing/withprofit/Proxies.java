package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Fits the proxies of one run. Policies with the same fund and rate model share the work. For one thread. */
final class Proxies {
    private final ZeroCurve today;
    private final long seed;
    private final Map<Key, CallCurve> curves = new HashMap<>();

    private record Key(FundReturns returns, int year, double elapsedYears) {}

    Proxies(ZeroCurve today, long seed) {
        this.today = today;
        this.seed = seed;
    }

    BonusProxy fitted(Policy policy, double elapsedYears) {
        return proxy(policy, elapsedYears, "with-profit-fit", CallCurve::fitted);
    }

    /** What a fit is measured against: a nested simulation on inner paths that it has not seen, with no regression. */
    BonusProxy benchmark(Policy policy, double elapsedYears) {
        return proxy(policy, elapsedYears, "with-profit-check", CallCurve::simulated);
    }

    private BonusProxy proxy(Policy policy, double elapsedYears, String purpose, Function<double[], CallCurve> method) {
        FundReturns returns = new FundReturns(policy.rates(), policy.fund(), seed, purpose);
        List<CallCurve> calls = IntStream.rangeClosed(1, policy.schedule().years())
                .mapToObj(year -> curves.computeIfAbsent(
                        new Key(returns, year, elapsedYears), key -> method.apply(returns.sample(year, elapsedYears))))
                .toList();
        return new BonusProxy(policy, today, elapsedYears, calls);
    }
}
