package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * Some contracts of one kind that read the same factors: one position, or all of a book's, pooled so that they share
 * the work of each scenario.
 */
final class Derivative<C extends Derivative.Contract> implements FactorInstrument {
    private static final MarketShock NO_SHOCK = new MarketShock() {};

    private final Kind<C> kind;
    private final List<C> contracts;
    private final double value;
    private final Map<Horizon, Kernel> kernels = new ConcurrentHashMap<>();

    /** The terms of one position, with the market of the day. */
    interface Contract {
        /** Today's value after a shock. */
        double valueUnder(MarketShock shock);

        /** The time to its last payment. */
        double years();

        /** The root-mean-square error of its kernel at one year. */
        default double proxyError() {
            return 0;
        }
    }

    /** Contracts laid out for one horizon. Safe for use by several threads. */
    interface Kernel {
        /** Adds their values at the horizon to a sum by path. */
        void addValues(FactorPaths paths, float[] sum);
    }

    /** What the contracts that can be pooled have in common. */
    record Kind<C>(Class<C> type, List<FactorId> factors, BiFunction<List<C>, Horizon, Kernel> kernel) {}

    Derivative(Kind<C> kind, List<C> contracts) {
        this.kind = kind;
        this.contracts = contracts;
        value = valueUnder(NO_SHOCK);
    }

    /** A market's risk-free curve after a shock. */
    static ZeroCurve curve(PricingMarket market, MarketShock shock) {
        return shock.curve(market.basis().currency(), market.parameters().riskFree());
    }

    /** By path, a volatility surface's level over today's. */
    static float[] volatilityScales(FactorPaths paths, FactorId volatility) {
        float[] scales = new float[paths.paths()];
        Arrays.fill(scales, 1);
        float[][] moves = paths.moves(volatility);
        if (moves != null) {
            Floats.addScaled(1, moves[0], scales);
        }
        return scales;
    }

    @Override
    public List<FactorId> factors() {
        return kind.factors();
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueUnder(MarketShock shock) {
        return contracts.stream()
                .mapToDouble(contract -> contract.valueUnder(shock))
                .sum();
    }

    @Override
    public double years() {
        return contracts.stream().mapToDouble(Contract::years).max().orElse(0);
    }

    @Override
    public double proxyError() {
        return contracts.stream().mapToDouble(Contract::proxyError).sum();
    }

    @Override
    public void revalue(FactorPaths paths, double[] values) {
        float[] sum = new float[paths.paths()];
        kernels.computeIfAbsent(paths.horizon(), horizon -> kind.kernel().apply(contracts, horizon))
                .addValues(paths, sum);
        for (int path = 0; path < sum.length; path++) {
            values[path] = sum[path];
        }
    }

    @Override
    public List<FactorInstrument> pooled(List<FactorInstrument> alike) {
        List<C> all = alike.stream()
                .flatMap(other -> ((Derivative<?>) other).contracts.stream())
                .map(kind.type()::cast)
                .toList();
        return List.of(new Derivative<>(kind, all));
    }
}
