package dev.headroom.quant.backtest;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.ValuedBlock;
import dev.headroom.quant.capital.monitoring.VarScorecard;
import dev.headroom.quant.capital.standard.InterestShocks;
import dev.headroom.quant.capital.standard.StandardFormula;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs one date's scenarios, and sets each forecast beside its outcome. Safe for use by several threads. */
final class Forecaster {
    private final Settings settings;
    private final Map<LocalDate, ModelParameters> runs;
    private final HistoricalSimulation historical;
    private final @Nullable Portfolio portfolio;
    private final Map<Method, InterestShocks> standardFormulas;

    /** One date's forecasts, and why the portfolio has none, if it was refused. */
    record Result(List<Forecast> forecasts, @Nullable String refusal) {}

    Forecaster(
            Settings settings,
            Map<LocalDate, ModelParameters> runs,
            HistoricalSimulation historical,
            @Nullable Portfolio portfolio) {
        this.settings = settings;
        this.runs = runs;
        this.historical = historical;
        this.portfolio = portfolio;
        standardFormulas = Map.of(
                Method.STANDARD_FORMULA,
                InterestShocks.current(settings),
                Method.STANDARD_FORMULA_2027,
                InterestShocks.from2027(settings));
    }

    /** The forecasts over periods that all start on the parameters' date. */
    Result forecast(ModelParameters parameters, List<Period> periods) {
        try {
            return new Result(
                    simulate(parameters, periods, portfolio == null ? null : Valuation.of(parameters, portfolio)),
                    null);
        } catch (BadInputException e) {
            return new Result(simulate(parameters, periods, null), e.getMessage());
        }
    }

    private List<Forecast> simulate(ModelParameters parameters, List<Period> periods, @Nullable Valuation valuation) {
        SimulatedMoves moves =
                new SimulatedMoves(parameters, periods.get(0).start().observed().keySet());
        List<Map<ForecastSeries, TailSample>> tails = periods.stream()
                .<Map<ForecastSeries, TailSample>>map(period -> new TreeMap<>())
                .toList();
        List<ValuedBlock> valued = new ArrayList<>();
        ScenarioGenerator generator = new ScenarioGenerator(parameters);
        for (int index = 0; index < generator.blocks(); index++) {
            ScenarioBlock block = generator.block(index);
            for (int i = 0; i < periods.size(); i++) {
                Period period = periods.get(i);
                Map<ForecastSeries, TailSample> bySeries = tails.get(i);
                moves.read(
                        block.at(period.horizon()),
                        (series, values) -> period.change(series)
                                .map(change -> bySeries.computeIfAbsent(
                                        series, key -> new TailSample(settings.scenarios(), change)))
                                .ifPresent(found -> found.add(values, block.paths())));
            }
            if (valuation != null) {
                valued.add(valuation.value(block));
            }
        }
        Figure figure = valuation == null ? null : valuation.merge(valued);
        List<Forecast> forecasts = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            Period period = periods.get(i);
            tails.get(i).forEach((series, found) -> forecasts.add(ofMarket(series, period, found)));
            ModelParameters later = runs.get(period.end().date());
            if (valuation != null && figure != null && later != null) {
                forecasts.add(ofLoss(valuation, figure, period.horizon(), later));
            }
        }
        return forecasts;
    }

    private Forecast ofMarket(ForecastSeries series, Period period, TailSample tails) {
        MarketMonth start = period.start();
        double current = Objects.requireNonNull(start.observed().get(series));
        Map<Method, Band> bands = new EnumMap<>(Method.class);
        bands.put(Method.MODEL, tails.band().plus(current));
        historical
                .change(series, start.date(), period.horizon())
                .ifPresent(band -> bands.put(Method.HISTORICAL, band.plus(current)));
        if (series.kind() == ForecastSeries.Kind.RATES && period.horizon() == Horizon.ONE_YEAR) {
            standardFormulas.forEach((method, shocks) -> bands.put(
                    method, new Band(shocks.fallen(current, series.years()), shocks.risen(current, series.years()))));
        }
        double realised = Objects.requireNonNull(period.end().observed().get(series));
        return new Forecast(series, start.date(), period.horizon().months(), current, realised, tails.rank(), bands);
    }

    private Forecast ofLoss(Valuation valuation, Figure figure, Horizon horizon, ModelParameters later) {
        FrozenBook book = valuation.freeze(horizon);
        double loss = book.loss(FrozenBook.Prices.of(PricingMarket.of(later)));
        Map<Method, Band> bands = new EnumMap<>(Method.class);
        double rank = 1;
        for (Figure.ValueAtRisk risk : figure.valueAtRisk()) {
            if (risk.horizonMonths() == horizon.months()) {
                boolean held = !VarScorecard.exceeds(loss, risk.amount(), book);
                rank = held ? Math.min(rank, risk.confidence()) : rank;
                // The highest confidence comes last. A VaR that held only within rounding is taken to cover the loss.
                bands.put(Method.MODEL, Band.upTo(held ? Math.max(risk.amount(), loss) : risk.amount()));
            }
        }
        historical
                .loss(book, FrozenBook.Prices.of(valuation.market()), figure.asOf(), horizon)
                .ifPresent(band -> bands.put(Method.HISTORICAL, band));
        if (horizon == Horizon.ONE_YEAR) {
            StandardFormula formula = figure.standardFormula();
            bands.put(Method.STANDARD_FORMULA, Band.upTo(formula.current().total()));
            bands.put(Method.STANDARD_FORMULA_2027, Band.upTo(formula.from2027().total()));
        }
        return new Forecast(ForecastSeries.LOSS, figure.asOf(), horizon.months(), figure.value(), loss, rank, bands);
    }
}
