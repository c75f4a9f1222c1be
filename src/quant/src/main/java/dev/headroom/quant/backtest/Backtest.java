package dev.headroom.quant.backtest;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RatesFactor;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Forecasts from each month-end after the first 36, by the pipeline's own calibration and scenarios. */
public final class Backtest {
    private final MarketHistory history;
    private final Settings settings;
    private final NavigableMap<YearMonth, MarketMonth> months;
    private final List<MarketMonth> starts;

    /**
     * The forecasts whose outcomes are known, by date, horizon and series.
     *
     * @param warnings the dates that were left out, and why
     */
    public record Result(List<Forecast> forecasts, List<String> warnings) {}

    /**
     * A backtest that has yet to run.
     *
     * @throws BadInputException if the history is too short for any forecast to have an outcome
     */
    public Backtest(MarketHistory history, Settings settings) {
        this.history = history;
        this.settings = settings;
        months = MarketMonth.all(history);
        starts = months.values().stream().skip(RatesFactor.MONTH_ENDS_NEEDED).toList();
        BadInputException.require(
                starts.stream().anyMatch(month -> !periods(month).isEmpty()),
                "the %s market has %d month-ends of risk-free quotes; a backtest needs %d to score one month ahead and"
                        + " %d to score a year, so add history",
                history.currency(),
                months.size(),
                RatesFactor.MONTH_ENDS_NEEDED + 2,
                RatesFactor.MONTH_ENDS_NEEDED + 13);
    }

    /** How often {@link #run} reports progress. */
    public int steps() {
        return 2 * starts.size();
    }

    /**
     * Runs on all cores. The callback runs after each step, on any thread.
     *
     * @throws BadInputException if no date can be calibrated, or the portfolio can be valued on none
     */
    public Result run(@Nullable Portfolio portfolio, Runnable afterStep) {
        List<String> warnings = new ArrayList<>();
        Map<LocalDate, ModelParameters> runs = calibrate(afterStep, warnings);
        Forecaster forecaster = new Forecaster(settings, runs, new HistoricalSimulation(months), portfolio);
        List<Forecaster.Result> results = starts.parallelStream()
                .map(month -> {
                    ModelParameters parameters = runs.get(month.date());
                    List<Period> periods = periods(month);
                    Forecaster.Result result = parameters == null || periods.isEmpty()
                            ? new Forecaster.Result(List.of(), null)
                            : forecaster.forecast(parameters, periods);
                    afterStep.run();
                    return result;
                })
                .toList();
        List<Forecast> forecasts =
                results.stream().flatMap(result -> result.forecasts().stream()).toList();
        NavigableMap<LocalDate, String> refusals = new TreeMap<>();
        for (int i = 0; i < results.size(); i++) {
            String refusal = results.get(i).refusal();
            if (refusal != null) {
                refusals.put(starts.get(i).date(), refusal);
            }
        }
        report(
                "The portfolio could not be valued",
                refusals,
                forecasts.stream().anyMatch(forecast -> forecast.series().equals(ForecastSeries.LOSS)),
                warnings);
        if (forecasts.stream().noneMatch(forecast -> forecast.horizonMonths() == Horizon.ONE_YEAR.months())) {
            warnings.add("The history is too short for any one-year forecast to have an outcome");
        }
        return new Result(forecasts, warnings);
    }

    private Map<LocalDate, ModelParameters> calibrate(Runnable afterStep, List<String> warnings) {
        Calibrator calibrator = new Calibrator(settings);
        Map<LocalDate, ModelParameters> runs = new TreeMap<>();
        NavigableMap<LocalDate, String> refusals = new TreeMap<>();
        NamedValues checkpoint = NamedValues.EMPTY;
        for (MarketMonth month : starts) {
            try {
                Calibrator.Result result = calibrator.calibrate(history, month.date(), checkpoint);
                runs.put(month.date(), result.parameters());
                checkpoint = result.checkpoint();
            } catch (BadInputException e) {
                refusals.put(month.date(), String.valueOf(e.getMessage()));
            }
            afterStep.run();
        }
        report("The models could not be calibrated", refusals, !runs.isEmpty(), warnings);
        return runs;
    }

    private static void report(
            String what, NavigableMap<LocalDate, String> refusals, boolean anyDone, List<String> warnings) {
        if (refusals.isEmpty()) {
            return;
        }
        String cause = refusals.lastEntry().getValue();
        if (!anyDone) {
            throw new BadInputException(cause);
        }
        warnings.add(what + " on " + refusals.size() + " month-ends from " + refusals.firstKey() + " to "
                + refusals.lastKey() + ", which are left out; on the last: " + cause);
    }

    private List<Period> periods(MarketMonth start) {
        return Arrays.stream(Horizon.values())
                .flatMap(horizon -> Period.from(start, horizon, months).stream())
                .toList();
    }
}
