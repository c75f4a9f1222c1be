package dev.headroom.app.backtest;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Inputs;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.OutputDirectory;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.backtest.Backtest;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "backtest", description = "Forecasts from each month-end against what happened.")
public final class BacktestCommand implements Runnable {
    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Option(names = "--portfolio", paramLabel = "FILE", description = "Holdings whose loss is forecast too.")
    private @Nullable Path portfolioFile;

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where the forecasts and the report go.")
    private Path out = Path.of("");

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        liabilities.requireOneOwner(portfolioFile == null ? 0 : 1);
        Inputs inputs = portfolioFile == null ? null : Inputs.read(market, portfolioFile, liabilities, configuration);
        List<MarketHistory> markets = inputs == null ? market.histories(configuration) : inputs.markets();
        Portfolio portfolio = inputs == null ? null : inputs.portfolio();
        MarketOptions.warnOfHolds(markets);
        Backtest backtest = new Backtest(
                markets, wanted(portfolio, market.picked(markets, configuration)), portfolio, configuration.model());
        BacktestFiles files = new BacktestFiles(OutputDirectory.make(out));
        Backtest.Result result;
        try (Progress progress = Console.progress("Backtest steps", backtest.steps())) {
            result = backtest.run(progress::step);
        }
        result.warnings().forEach(Console::warn);
        String subject = result.forecasts().stream()
                        .map(forecast -> forecast.series().factor().currency())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", "))
                + (portfolio == null ? "" : " and " + portfolio.id());
        List<String> written = files.write(result, subject, configuration.model());
        Console.out(Tables.summaryText(result.forecasts()));
        Console.note("Wrote " + String.join(", ", written) + " to " + out);
    }

    /** A portfolio's own market and whatever else it uses; without one, the market that is picked, or all. */
    private static Predicate<FactorId> wanted(@Nullable Portfolio portfolio, Optional<String> picked) {
        if (portfolio == null) {
            return factor -> picked.map(factor.currency()::equals).orElse(true);
        }
        Scope scope = Pricers.scope(portfolio);
        return factor -> factor.currency().equals(scope.currency()) || scope.contains(factor);
    }
}
