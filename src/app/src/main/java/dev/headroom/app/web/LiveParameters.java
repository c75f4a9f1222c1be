package dev.headroom.app.web;

import dev.headroom.dashboard.Views;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.scenario.MarketJoin;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The parameters that the pipeline would give a run now. */
final class LiveParameters {
    private LiveParameters() {}

    /** Refuses if a factor behind the portfolio's figure has expired from its topic, since a prior would stand in for it. */
    static ModelParameters of(Portfolio portfolio, Views views) {
        List<CalibratedMarket> markets = views.markets();
        ModelParameters parameters = MarketJoin.of(Pricers.scope(portfolio), markets);
        parameters.rates().required();
        Set<String> observed = parameters.fits().stream()
                .filter(fit -> fit.date() != null)
                .map(fit -> fit.factor().toString())
                .collect(Collectors.toSet());
        views.figure(portfolio.id())
                .filter(figure -> figure.trace().portfolioVersion().equals(portfolio.version()))
                .ifPresent(figure -> figure.marketDates()
                        .keySet()
                        .forEach(factor -> BadInputException.require(
                                observed.contains(factor),
                                "the calibration of %s is no longer on its topic; publish that market's latest quotes again",
                                factor)));
        return parameters;
    }
}
