package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A with-profit policy that is owed: its guaranteed benefits as fixed payments, and its bonuses by a proxy. */
final class WithProfitLiability implements ModelledInstrument {
    private static final double BASIS_POINT = 1e-4;

    private final CashFlows guaranteed;
    private final BonusProxy now;
    private final BonusProxy oneMonth;
    private final BonusProxy oneYear;
    private final ZeroCurve today;
    private final double[] tenors;
    private final double value;
    private final double proxyError;
    private final @Nullable FactorId volatility;
    private final Map<Horizon, ScaledBonuses> scaled = new EnumMap<>(Horizon.class);

    /**
     * A liability whose proxy is checked on some one-year rate moves, by tenor and path.
     *
     * @param volatility the swaptions to which the policy's rate model was fitted, if it was
     */
    WithProfitLiability(
            Policy policy, @Nullable FactorId volatility, PricingMarket market, Proxies proxies, float[][] checkMoves) {
        Schedule schedule = policy.schedule();
        List<Payment> payments = IntStream.rangeClosed(1, schedule.years())
                .mapToObj(year -> Payment.fixed(year * (int) PricingMarket.DAYS_A_YEAR, -schedule.benefit(year)))
                .toList();
        guaranteed = CashFlows.of(payments, Rating.GOV, market);
        now = proxies.fitted(policy, 0);
        oneMonth = proxies.fitted(policy, Horizon.ONE_MONTH.years());
        oneYear = proxies.fitted(policy, Horizon.ONE_YEAR.years());
        this.volatility = volatility;
        if (volatility != null && policy.rates() instanceof GaussianFactors rates) {
            for (Horizon horizon : Horizon.values()) {
                scaled.put(horizon, ScaledBonuses.fitted(policy, rates, proxies, horizon));
            }
        }
        today = market.riskFree();
        tenors = market.rateTenors();
        value = valueOn(today);
        proxyError = distance(oneYear, proxies.benchmark(policy, Horizon.ONE_YEAR.years()), checkMoves);
    }

    @Override
    public CashFlows fixedPart() {
        return guaranteed;
    }

    @Override
    public @Nullable FactorId volatility() {
        return volatility;
    }

    @Override
    public void revalue(HorizonPaths outcome, double[] values) {
        BonusProxy proxy = outcome.horizon() == Horizon.ONE_MONTH ? oneMonth : oneYear;
        float[][] rateMoves = outcome.rateMoves();
        proxy.values(tenors, rateMoves, outcome.paths(), values);
        float[] volatilityMoves = outcome.volatilityMoves();
        ScaledBonuses others = scaled.get(outcome.horizon());
        if (volatilityMoves != null && others != null) {
            others.move(tenors, rateMoves, volatilityMoves, outcome.paths(), values);
        }
        for (int path = 0; path < outcome.paths(); path++) {
            values[path] = -values[path];
        }
    }

    @Override
    public double proxyError() {
        return proxyError;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueOn(ZeroCurve riskFree) {
        return guaranteed.valueOn(riskFree) - now.value(riskFree);
    }

    @Override
    public Rating rating() {
        return Rating.GOV;
    }

    @Override
    public double years() {
        return guaranteed.years();
    }

    /** The effective duration: the bonuses gain as rates rise, so it is shorter than that of the guaranteed benefits. */
    @Override
    public double modifiedDuration() {
        List<Double> raised =
                today.zeroRates().stream().map(rate -> rate + BASIS_POINT).toList();
        return value == 0 ? 0 : (1 - valueOn(new ZeroCurve(today.tenors(), raised)) / value) / BASIS_POINT;
    }

    private double distance(BonusProxy proxy, BonusProxy benchmark, float[][] moves) {
        int paths = moves[0].length;
        double[] fitted = new double[paths];
        double[] nested = new double[paths];
        proxy.values(tenors, moves, paths, fitted);
        benchmark.values(tenors, moves, paths, nested);
        double squares = 0;
        for (int path = 0; path < paths; path++) {
            squares += (fitted[path] - nested[path]) * (fitted[path] - nested[path]);
        }
        return Math.sqrt(squares / paths);
    }
}
