package dev.headroom.app.options;

import dev.headroom.ingest.InputSettings;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The portfolio files of a command that takes several. */
public final class PortfolioOptions {
    @Option(
            names = "--portfolio",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Holdings; each file is a portfolio, named after it.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    public boolean given() {
        return !files.isEmpty();
    }

    /** The portfolios in the order of their ids. One that names no currency takes that of the only market. */
    public List<Portfolio> read(Configuration configuration, MarketOptions options, List<MarketSnapshot> market) {
        liabilities.requireOneOwner(files.size());
        InputSettings input = options.input(configuration);
        List<String> currencies = MarketOptions.currencies(market);
        Map<String, Portfolio> byId = new TreeMap<>();
        for (Path file : files) {
            Portfolio portfolio = liabilities.addTo(
                    Inputs.portfolio(
                            file, configuration, currencies.size() == 1 ? currencies.get(0) : input.currency()),
                    input,
                    configuration);
            BadInputException.require(
                    byId.put(portfolio.id(), portfolio) == null,
                    "two files make a portfolio named %s; rename %s",
                    portfolio.id(),
                    file);
        }
        return List.copyOf(byId.values());
    }
}
