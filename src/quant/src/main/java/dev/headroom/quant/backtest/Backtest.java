package dev.headroom.quant.backtest;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Forecasts every observed series from each month-end after its first 36 months, by the pipeline's own models. */
public final class Backtest {
    private final List<MarketHistory> markets;
    private final Settings settings;
    private final @Nullable Portfolio portfolio;
    private final SortedMap<FactorId, List<Outcomes>> series = new TreeMap<>();

    /** By month, the factors that are forecast from it. A month without any is there for the portfolio. */
    private final NavigableMap<YearMonth, SortedSet<FactorId>> starts = new TreeMap<>();

    /** The months in which the portfolio is valued. */
    private final Set<YearMonth> valued = new TreeSet<>();

    /**
     * The forecasts whose outcomes are known, by month, horizon and series.
     *
     * @param warnings the dates that were left out, and why
     */
    public record Result(List<Forecast> forecasts, List<String> warnings) {}

    /** What one month's calibration leaves for its forecasts. */
    private record Calibrated(YearMonth month, List<FactorFit> fits) {}

    /**
     * A backtest that has yet to run.
     *
     * @param wanted which of the markets' factors are forecast
     * @throws BadInputException if the history is too short for any forecast to have an outcome
     */
    public Backtest(
            List<MarketHistory> markets, Predicate<FactorId> wanted, @Nullable Portfolio portfolio, Settings settings) {
        this.markets = List.copyOf(markets);
        this.settings = settings;
        this.portfolio = portfolio;
        List<ObservedFactor.History> histories = markets.stream()
                .flatMap(market -> FactorModel.all().stream()
                        .filter(ObservedFactor.class::isInstance)
                        .flatMap(model -> ((ObservedFactor) model).observed(market, settings).stream()))
                .filter(history -> wanted.test(history.series().factor()))
                .sorted(Comparator.comparing(ObservedFactor.History::series))
                .toList();
        for (ObservedFactor.History history : histories) {
            FactorId factor = history.series().factor();
            Outcomes outcomes = new Outcomes(history);
            series.computeIfAbsent(factor, key -> new ArrayList<>()).add(outcomes);
            outcomes.starts()
                    .forEach(month -> starts.computeIfAbsent(month, key -> new TreeSet<>())
                            .add(factor));
        }
        BadInputException.require(
                !starts.isEmpty(),
                "the longest series has %d month-ends; a backtest needs %d to score one month ahead and %d to score a year, so add history",
                histories.stream()
                        .mapToInt(history -> history.values().byMonth().size())
                        .max()
                        .orElse(0),
                Outcomes.WARM_UP_MONTHS + 2,
                Outcomes.WARM_UP_MONTHS + 13);
        if (portfolio != null) {
            List<DatedCurve> curves =
                    home(portfolio).monthEndCurves(home(portfolio).latestDate());
            curves.stream()
                    .map(curve -> YearMonth.from(curve.date()))
                    .filter(month ->
                            !month.isBefore(YearMonth.from(curves.get(0).date()).plusMonths(Outcomes.WARM_UP_MONTHS)))
                    .forEach(valued::add);
            BadInputException.require(
                    valued.size() > 1,
                    "the %s market has %d month-ends of risk-free quotes; a portfolio's backtest needs %d, so add history",
                    portfolio.currency(),
                    curves.size(),
                    Outcomes.WARM_UP_MONTHS + 2);
            valued.forEach(month -> starts.putIfAbsent(month, new TreeSet<>()));
        }
    }

    /** How often {@link #run} reports progress. */
    public int steps() {
        return 2 * starts.size();
    }

    /**
     * Runs on all cores. The callback runs after each step, on any thread.
     *
     * @throws BadInputException if nothing can be calibrated, or the portfolio can be valued on no date
     */
    public Result run(Runnable afterStep) {
        Omissions omissions = new Omissions();
        Map<YearMonth, ModelParameters> runs = new TreeMap<>();
        List<Calibrated> months = calibrate(runs, omissions, afterStep);
        SeriesForecaster ofSeries = new SeriesForecaster(settings);
        LossForecaster ofLosses = portfolio == null
                ? null
                : new LossForecaster(portfolio, runs, new HistoricalSimulation(home(portfolio)));
        List<List<Forecast>> byMonth = months.parallelStream()
                .map(calibrated -> {
                    YearMonth month = calibrated.month();
                    List<Forecast> own = new ArrayList<>();
                    calibrated
                            .fits()
                            .forEach(fit -> own.addAll(
                                    ofSeries.forecast(fit, Objects.requireNonNull(series.get(fit.factor())), month)));
                    if (ofLosses != null) {
                        omissions.attempt(Omissions.PORTFOLIO, month, () -> own.addAll(ofLosses.forecast(month)));
                    }
                    own.sort(Comparator.comparingInt(Forecast::horizonMonths)
                            .thenComparing(Forecast::isLoss)
                            .thenComparing(Forecast::series));
                    afterStep.run();
                    return own;
                })
                .toList();
        List<Forecast> forecasts = byMonth.stream().flatMap(List::stream).toList();
        omissions.refuseUnless(forecasts.stream().anyMatch(Forecast::isLoss), Omissions.PORTFOLIO::equals);
        omissions.refuseUnless(!forecasts.isEmpty(), subject -> true);
        List<String> warnings = new ArrayList<>(omissions.warnings());
        if (portfolio != null && forecasts.stream().noneMatch(Forecast::isLoss)) {
            warnings.add(
                    "The portfolio's loss is not scored: no later market shows all that it depends on, as with an index without history");
        }
        if (forecasts.stream().noneMatch(forecast -> forecast.horizonMonths() == Horizon.ONE_YEAR.months())) {
            warnings.add("The history is too short for any one-year forecast to have an outcome");
        }
        return new Result(forecasts, warnings);
    }

    /** Month by month, since each calibration goes on from the last. It also fills in the portfolio's runs. */
    private List<Calibrated> calibrate(Map<YearMonth, ModelParameters> runs, Omissions omissions, Runnable afterStep) {
        Calibrator calibrator = new Calibrator(settings);
        Scope scope = portfolio == null ? null : Pricers.scope(portfolio);
        Map<String, NamedValues> checkpoints = new HashMap<>();
        List<Calibrated> months = new ArrayList<>();
        starts.forEach((month, factors) -> {
            List<CalibratedMarket> calibrated = new ArrayList<>();
            for (MarketHistory market : markets) {
                String currency = market.currency();
                if (factors.stream().anyMatch(factor -> factor.currency().equals(currency))
                        || (scope != null && valued.contains(month) && scope.drawsOn(currency))) {
                    Calibrator.Result result = calibrator.calibrate(
                            market, month.atEndOfMonth(), checkpoints.getOrDefault(currency, NamedValues.EMPTY));
                    checkpoints.put(currency, result.checkpoint());
                    calibrated.add(result.market());
                }
            }
            List<FactorFit> fits = new ArrayList<>();
            calibrated.stream()
                    .flatMap(market -> market.fits().stream())
                    .filter(fit -> factors.contains(fit.factor()))
                    .forEach(fit -> omissions.attempt(
                            fit.factor() + " could not be calibrated",
                            month,
                            () -> fits.add(fit.withFit(fit.fit().required()).withHistory(Observations.NONE))));
            months.add(new Calibrated(month, fits));
            if (scope != null && valued.contains(month)) {
                omissions.attempt(Omissions.PORTFOLIO, month, () -> {
                    ModelParameters parameters = MarketJoin.of(scope, calibrated);
                    parameters.fits().forEach(fit -> fit.fit().required());
                    runs.put(month, parameters);
                });
            }
            afterStep.run();
        });
        return months;
    }

    private MarketHistory home(Portfolio held) {
        return markets.stream()
                .filter(market -> market.currency().equals(held.currency()))
                .findFirst()
                .orElseThrow();
    }
}
