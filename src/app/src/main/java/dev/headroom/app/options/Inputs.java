package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A portfolio, and the history of each market in the files. */
public record Inputs(Portfolio portfolio, List<MarketHistory> markets) {
    public static Inputs read(
            MarketOptions market, Path portfolioFile, LiabilityOptions liabilities, Configuration configuration) {
        List<MarketSnapshot> snapshots = market.snapshots(configuration);
        List<String> currencies = MarketOptions.currencies(snapshots);
        Portfolio portfolio = liabilities.addTo(
                portfolio(
                        portfolioFile,
                        configuration,
                        currencies.size() == 1
                                ? currencies.get(0)
                                : market.input(configuration).currency()),
                market.input(configuration),
                configuration);
        return of(portfolio, portfolioFile, snapshots, configuration);
    }

    /** A portfolio that has been read from a file, and the histories among some snapshots. */
    public static Inputs of(
            Portfolio portfolio, Path portfolioFile, List<MarketSnapshot> snapshots, Configuration configuration) {
        List<String> currencies = MarketOptions.currencies(snapshots);
        BadInputException.require(
                currencies.contains(portfolio.currency()),
                "%s is in %s, but the market files hold %s; give a %s market file",
                portfolioFile,
                portfolio.currency(),
                currencies,
                portfolio.currency());
        return new Inputs(
                portfolio,
                currencies.stream()
                        .map(currency -> MarketOptions.history(snapshots, currency, configuration))
                        .toList());
    }

    /** The market of the portfolio's own currency. */
    public MarketHistory history() {
        return markets.stream()
                .filter(market -> market.currency().equals(portfolio.currency()))
                .findFirst()
                .orElseThrow();
    }

    /** The parameters of the portfolio's run. */
    public ModelParameters parameters(AsOfOption asOf, Settings settings) {
        return asOf.parameters(Pricers.scope(portfolio), markets, settings);
    }

    /** Reads a portfolio, which takes the market's currency if it names none, and says what was left out. */
    public static Portfolio portfolio(Path file, Configuration configuration, @Nullable String marketCurrency) {
        InputSettings input = configuration.input();
        if (input.currency() == null && marketCurrency != null) {
            input = Keys.apply(input, Map.of("currency", marketCurrency));
        }
        Holdings holdings = PortfolioFiles.read(file, input, configuration.reportingCurrency());
        holdings.notes().forEach(Console::note);
        return holdings.portfolio();
    }
}
