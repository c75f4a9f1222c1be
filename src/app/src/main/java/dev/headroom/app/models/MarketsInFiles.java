package dev.headroom.app.models;

import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.ReportingSettings;
import dev.headroom.quant.scenario.WholeMarket;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.Optional;

/**
 * Every market in a command's files.
 *
 * @param home the market of the reporting currency; empty if the files leave it open and nothing says
 */
record MarketsInFiles(List<MarketHistory> all, Optional<MarketHistory> home) {
    /** The reporting currency is {@code capital.reportingCurrency}, or --currency, or the only one that has a curve. */
    static MarketsInFiles read(MarketOptions options, Configuration configuration) {
        List<MarketHistory> all = options.histories(configuration);
        Optional<String> named = Optional.ofNullable(
                        configuration.model().section(ReportingSettings.class).reportingCurrency())
                .or(() -> options.picked(all, configuration));
        List<MarketHistory> candidates = all.stream()
                .filter(market -> named.map(market.currency()::equals)
                        .orElseGet(() -> all.size() == 1
                                || market.curve(market.latestDate()).isPresent()))
                .toList();
        BadInputException.require(
                named.isEmpty() || !candidates.isEmpty(),
                "capital.reportingCurrency is %s, but the market files hold %s; give a market file in it",
                named.orElse(""),
                currencies(all));
        return new MarketsInFiles(all, candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty());
    }

    MarketHistory requiredHome() {
        return home.orElseThrow(() -> new BadInputException("the market files hold " + currencies(all)
                + "; pick one with --currency or capital.reportingCurrency"));
    }

    /** Each market on its last date that is not after the one asked for. One that starts later is left out. */
    WholeMarket calibrated(AsOfOption asOf, Settings settings) {
        Calibrator calibrator = new Calibrator(settings);
        List<MarketHistory> started = all.stream()
                .filter(market -> home.equals(Optional.of(market))
                        || !market.dates().first().isAfter(asOf.last()))
                .toList();
        return new WholeMarket((started.isEmpty() ? all : started)
                .stream()
                        .map(market -> calibrator
                                .calibrate(market, asOf.in(market), NamedValues.EMPTY)
                                .market())
                        .toList());
    }

    private static List<String> currencies(List<MarketHistory> markets) {
        return markets.stream().map(MarketHistory::currency).toList();
    }
}
