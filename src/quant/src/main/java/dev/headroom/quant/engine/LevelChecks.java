package dev.headroom.quant.engine;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.levels.LevelDynamics;
import dev.headroom.quant.models.levels.LevelFactor;
import dev.headroom.quant.scenario.ScenarioProjection;
import dev.headroom.quant.scenario.WholeMarket;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Checks the scenarios of indices and exchange rates against their law, and that every asset in a risk-neutral scenario
 * file is a martingale in the reporting currency. A market without levels is replaced by the generated ones.
 */
final class LevelChecks {
    private static final int BLOCKS = 10;
    private static final List<Integer> YEARS = List.of(1, 15);
    private static final Tenor BOND = Tenor.ofYears(10);
    private static final double TAIL = 0.005;

    /** A deflated value in the reporting currency, from one scenario's year by the names of its columns. */
    private interface Asset {
        double value(ToDoubleFunction<String> column);
    }

    /** An asset, and today's price of what it is worth at a year. */
    private record Martingale(String name, Asset asset, IntToDoubleFunction price) {}

    private LevelChecks() {}

    static List<Check> run(CheckSubject subject) {
        boolean hasLevels = subject.markets().stream()
                .anyMatch(market -> Arrays.stream(LevelKind.values())
                        .anyMatch(kind -> !market.levels(kind, subject.asOf()).isEmpty()));
        CheckSubject used = hasLevels ? subject : generated(subject.settings());
        String source = hasLevels ? "" : ", on the generated markets";
        Calibrator calibrator = new Calibrator(used.settings());
        WholeMarket whole = new WholeMarket(used.markets().stream()
                .map(market -> calibrator
                        .calibrate(market, used.asOf(), NamedValues.EMPTY)
                        .market())
                .toList());
        List<Check> checks = new ArrayList<>();
        whole.quoted().values().stream()
                .filter(fit -> FactorModel.of(fit.factor()) instanceof LevelFactor)
                .forEach(fit -> checks.add(lowerTail(
                        "Levels: real-world scenarios" + source,
                        fit,
                        used.settings().seed())));
        FactorFit rates = whole.quoted().get(FactorId.rates(used.history().currency()));
        if (rates != null && rates.fit().isAvailable()) {
            checks.addAll(martingales(
                    "Levels: risk-neutral martingales" + source,
                    whole.parameters(used.history().currency())));
        }
        return checks;
    }

    private static CheckSubject generated(Settings settings) {
        List<MarketHistory> markets = DemoMarkets.snapshots().stream()
                .collect(Collectors.groupingBy(MarketSnapshot::currency, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> MarketHistory.of(own, settings.section(CurveSettings.class)))
                .toList();
        return new CheckSubject(markets.get(0), markets.get(0).latestDate(), settings, markets);
    }

    private static Check lowerTail(String group, FactorFit fit, long seed) {
        LevelDynamics dynamics = LevelDynamics.of(fit.fit());
        double quantile = dynamics.quantile(Horizon.ONE_YEAR, TAIL);
        float[][] oneYear = new float[1][Drivers.PATHS];
        int blocks = 5 * BLOCKS;
        int below = 0;
        for (int block = 0; block < blocks; block++) {
            dynamics.simulate(Drivers.of(seed, fit.factor().toString(), block), new float[1][Drivers.PATHS], oneYear);
            for (float move : oneYear[0]) {
                below += move < (float) quantile ? 1 : 0;
            }
        }
        double scenarios = (double) blocks * Drivers.PATHS;
        return Check.ofEstimate(
                group,
                fit.factor() + " below its 0.5% quantile",
                below / scenarios,
                dynamics.volatility() == 0 ? 0 : TAIL,
                Math.sqrt(TAIL * (1 - TAIL) / scenarios),
                String.format(Locale.ROOT, "a change of %+.1f%% in a year", 100 * quantile));
    }

    private static List<Check> martingales(String group, ModelParameters parameters) {
        ProjectionRequest request = new ProjectionRequest(
                parameters.currency(), Measure.RISK_NEUTRAL, YEARS.get(YEARS.size() - 1), List.of(BOND), List.of());
        ScenarioProjection projection = new ScenarioProjection(parameters, request);
        List<String> columns =
                projection.columns().stream().map(FactorProjection.Column::name).toList();
        List<Martingale> assets = parameters.fits().stream()
                .filter(fit -> fit.fit().isAvailable())
                .flatMap(fit -> assets(fit, parameters, request).stream())
                .toList();
        List<SummaryStatistics> means = Stream.generate(SummaryStatistics::new)
                .limit((long) assets.size() * YEARS.size())
                .toList();
        Map<String, Integer> places =
                IntStream.range(0, columns.size()).boxed().collect(Collectors.toMap(columns::get, place -> place));
        double[][][] block = projection.allocate();
        for (int index = 0; index < BLOCKS; index++) {
            projection.fill(index, block);
            for (int i = 0; i < means.size(); i++) {
                Martingale asset = assets.get(i / YEARS.size());
                int year = YEARS.get(i % YEARS.size());
                double price = asset.price().applyAsDouble(year);
                SummaryStatistics mean = means.get(i);
                IntStream.range(0, Drivers.PATHS)
                        .forEach(path -> mean.addValue(
                                asset.asset().value(name -> block[year][Objects.requireNonNull(places.get(name))][path])
                                        / price));
            }
        }
        return IntStream.range(0, means.size())
                .mapToObj(i -> Check.ofEstimate(
                        group,
                        assets.get(i / YEARS.size()).name() + " at year " + YEARS.get(i % YEARS.size()),
                        means.get(i).getMean(),
                        1,
                        // Scenarios are in single precision, which counts for an asset that has no risk.
                        Math.max(
                                means.get(i).getStandardDeviation()
                                        / Math.sqrt((double) means.get(i).getN()),
                                1e-6),
                        "mean over today's price"))
                .toList();
    }

    /** What a factor adds to the assets that have a price today. */
    private static List<Martingale> assets(FactorFit fit, ModelParameters parameters, ProjectionRequest request) {
        FactorId factor = fit.factor();
        String currency = factor.currency();
        Optional<FactorFit> rate = parameters.fit(FactorId.fx(request.currency(), currency));
        if (rate.isEmpty() && !currency.equals(request.currency())) {
            return List.of();
        }
        double today = rate.map(FactorFit::level).orElse(1.0);
        Asset unit = column -> column.applyAsDouble("deflator")
                * (rate.isEmpty() ? 1 : column.applyAsDouble("fx_" + currency) / today);
        String index = factor.kind() + "_" + currency + "_" + factor.name();
        DatedCurve curve = fit.curve();
        if (factor.kind().equals(LevelKind.EQUITY.toString()) || factor.kind().equals(LevelKind.PROPERTY.toString())) {
            return List.of(new Martingale(
                    factor.toString(), column -> unit.value(column) * column.applyAsDouble(index), year -> 1));
        }
        if (factor.kind().equals(FactorId.RATES) && curve != null && rate.isPresent()) {
            return List.of(
                    new Martingale(
                            currency + " bank account",
                            column -> unit.value(column) / column.applyAsDouble(currency + "_deflator"),
                            year -> 1),
                    bond(
                            currency + " 10-year bond",
                            unit,
                            request.curve(factor, "zero").get(0).name(),
                            curve));
        }
        if (factor.kind().equals(FactorId.REAL) && curve != null) {
            return parameters.fits().stream()
                    .map(FactorFit::factor)
                    .filter(other ->
                            other.currency().equals(currency) && other.kind().equals(LevelKind.CPI.toString()))
                    .limit(1)
                    .map(prices -> bond(
                            "10-year bond linked to " + prices,
                            column ->
                                    unit.value(column) * column.applyAsDouble("cpi_" + currency + "_" + prices.name()),
                            request.curve(factor, "real").get(0).name(),
                            curve))
                    .toList();
        }
        return List.of();
    }

    private static Martingale bond(String name, Asset unit, String rate, DatedCurve today) {
        return new Martingale(
                name,
                column -> unit.value(column) * Math.exp(-BOND.years() * column.applyAsDouble(rate)),
                year -> today.curve().discount(year + BOND.years()));
    }
}
