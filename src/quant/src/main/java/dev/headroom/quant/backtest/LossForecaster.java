package dev.headroom.quant.backtest;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.monitoring.VarScorecard;
import dev.headroom.quant.capital.standard.StandardFormula;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sets a portfolio's VaRs from one month beside the losses that followed. Safe for use by several threads. */
final class LossForecaster {
    private final Portfolio portfolio;
    private final Map<YearMonth, ModelParameters> runs;
    private final HistoricalSimulation historical;

    LossForecaster(Portfolio portfolio, Map<YearMonth, ModelParameters> runs, HistoricalSimulation historical) {
        this.portfolio = portfolio;
        this.runs = runs;
        this.historical = historical;
    }

    /**
     * The forecasts from a month that have an outcome.
     *
     * @throws BadInputException if the portfolio cannot be valued then
     */
    List<Forecast> forecast(YearMonth month) {
        ModelParameters parameters = runs.get(month);
        Map<Horizon, ModelParameters> ends = new EnumMap<>(Horizon.class);
        for (Horizon horizon : Horizon.values()) {
            ModelParameters later = runs.get(month.plusMonths(horizon.months()));
            if (parameters != null && later != null && Outcomes.isWhole(parameters.asOf(), later.asOf(), horizon)) {
                ends.put(horizon, later);
            }
        }
        if (parameters == null || ends.isEmpty()) {
            return List.of();
        }
        Valuation valuation = Valuation.of(parameters, portfolio);
        Figure figure = valuation.merge(Engine.valueBlocks(parameters, valuation, () -> {}));
        List<Forecast> forecasts = new ArrayList<>();
        ends.forEach((horizon, later) -> {
            FrozenBook book = valuation.freeze(horizon);
            book.lossOn(PricingMarket.of(later))
                    .ifPresent(loss -> forecasts.add(forecast(valuation, figure, horizon, book, loss)));
        });
        return forecasts;
    }

    private Forecast forecast(Valuation valuation, Figure figure, Horizon horizon, FrozenBook book, double loss) {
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
        if (book.parts().isEmpty()) {
            historical
                    .loss(book, FrozenBook.Prices.of(valuation.market()), figure.asOf(), horizon)
                    .ifPresent(band -> bands.put(Method.HISTORICAL, band));
        }
        if (horizon == Horizon.ONE_YEAR) {
            StandardFormula formula = figure.standardFormula();
            bands.put(Method.STANDARD_FORMULA, Band.upTo(formula.current().total()));
            bands.put(Method.STANDARD_FORMULA_2027, Band.upTo(formula.from2027().total()));
        }
        return new Forecast(
                Forecast.lossIn(portfolio.currency()),
                figure.asOf(),
                horizon.months(),
                figure.value(),
                loss,
                rank,
                bands);
    }
}
