package dev.headroom.app;

import dev.headroom.ingest.Holdings;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.PortfolioFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Keys;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A portfolio, and the history of the market in its currency. */
record Inputs(Portfolio portfolio, MarketHistory history) {
    static Inputs read(MarketOptions market, Path portfolioFile, Configuration configuration) {
        List<MarketSnapshot> snapshots = market.snapshots(configuration);
        List<String> currencies = MarketOptions.currencies(snapshots);
        Portfolio portfolio =
                portfolio(portfolioFile, configuration, currencies.size() == 1 ? currencies.get(0) : null);
        BadInputException.require(
                currencies.contains(portfolio.currency()),
                "%s is in %s, but the market files hold %s; give a %s market file",
                portfolioFile,
                portfolio.currency(),
                currencies,
                portfolio.currency());
        return new Inputs(portfolio, MarketOptions.history(snapshots, portfolio.currency(), configuration));
    }

    /** Reads a portfolio, which takes the market's currency if it names none, and says what was left out. */
    static Portfolio portfolio(Path file, Configuration configuration, @Nullable String marketCurrency) {
        InputSettings input = configuration.input();
        if (input.currency() == null && marketCurrency != null) {
            input = Keys.apply(input, Map.of("currency", marketCurrency));
        }
        Holdings holdings = PortfolioFiles.read(file, input);
        holdings.notes().forEach(Console::note);
        return holdings.portfolio();
    }
}
