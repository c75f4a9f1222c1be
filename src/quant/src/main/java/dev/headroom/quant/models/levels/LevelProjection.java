package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.LevelKind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A level over many years. Real-world years follow {@link LevelDynamics}, each with a multiplier of its own. After the
 * first, the mean that the skew gives a shock is taken out, or it would pile up and the drift would not be the long-run one.
 *
 * <pre>risk-neutral level(t) = level(0) × D'(t) / D(t) × Π exp(σ(k) z(k) − σ(k)² / 2)</pre>
 *
 * D is the deflator of the level's currency. D' is that of the unit that it prices: the foreign currency's for an exchange
 * rate, the real curve's for a price index, and 1 for a total return. z is normal, so the product has a mean of exactly 1.
 *
 * @param first the level in year 0
 * @param earns whether risk-neutral paths have the form above; otherwise they are the real-world ones
 * @param unit the curve of D'
 */
record LevelProjection(
        FactorId factor,
        String name,
        double first,
        LevelDynamics dynamics,
        boolean earns,
        Optional<FactorId> unit,
        List<String> warnings)
        implements FactorProjection {
    static LevelProjection of(FactorFit fit, LevelKind kind, ProjectionRequest request, Set<FactorId> projected) {
        FactorId factor = fit.factor();
        Optional<FactorId> unit = switch (kind) {
            case EQUITY, PROPERTY -> Optional.empty();
            case FX -> Optional.of(FactorId.rates(factor.name()));
            case CPI -> Optional.of(FactorId.real(factor.currency())).filter(projected::contains);
        };
        boolean riskNeutral = request.measure() == Measure.RISK_NEUTRAL;
        boolean earns = riskNeutral && (kind != LevelKind.CPI || unit.isPresent());
        return new LevelProjection(
                factor,
                kind == LevelKind.FX ? "fx_" + factor.name() : kind + "_" + factor.currency() + "_" + factor.name(),
                kind == LevelKind.FX ? fit.level() : 1,
                LevelDynamics.of(fit.fit()),
                earns,
                unit,
                riskNeutral && !earns
                        ? List.of(
                                "There is no " + factor.currency()
                                        + " real curve, so its price indices keep their real-world drift and give no market-consistent values")
                        : List.of());
    }

    @Override
    public List<Column> columns() {
        return List.of(new Column(name, false));
    }

    @Override
    public Optional<UnitPrice> unitPrice() {
        return unit.map(account -> new UnitPrice(account, dynamics::volatility));
    }

    @Override
    public Paths start() {
        return new Block();
    }

    private final class Block implements Paths {
        private final double[] levels = new double[Drivers.PATHS];

        /** Last year's change in the log level, less the mean drift. */
        private final double[] excesses = new double[Drivers.PATHS];

        private int year;

        Block() {
            Arrays.fill(levels, first);
            Arrays.fill(excesses, dynamics.lastExcess());
        }

        @Override
        public void advance(Drivers drivers) {
            double volatility = dynamics.volatility(++year);
            double[] normals = LevelDynamics.normals(drivers);
            double mean = year == 1 ? 0 : dynamics.skew() * TailedNormal.meanAbsolute();
            for (int path = 0; path < levels.length; path++) {
                if (earns) {
                    levels[path] *= Math.exp(volatility * (normals[path] - volatility / 2));
                } else {
                    excesses[path] = dynamics.momentum() * excesses[path]
                            + volatility * (dynamics.shock(normals[path], drivers.multipliers()[path]) - mean);
                    levels[path] *= LevelDynamics.growth(dynamics.meanDrift() + excesses[path]);
                }
            }
        }

        @Override
        public void read(Function<FactorId, double[]> deflators, double[][] columns) {
            double[] own = earns ? deflators.apply(account(factor)) : null;
            double[] other = earns ? unit.map(deflators).orElse(null) : null;
            Arrays.setAll(
                    columns[0],
                    path -> levels[path] * (other == null ? 1 : other[path]) / (own == null ? 1 : own[path]));
        }
    }
}
