package dev.headroom.app.options;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.liabilities.LiabilityFiles;
import dev.headroom.ingest.liabilities.LiabilityFlows;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Option;

/** The files of liability cash flows that go with a portfolio. */
public final class LiabilityOptions {
    @Option(
            names = "--liabilities",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Liability cash flows, by date or by year, to add to the portfolio.")
    private List<Path> files = new ArrayList<>();

    public boolean given() {
        return !files.isEmpty();
    }

    /** The flows, which are in their file's currency, else in that of the settings, else in the portfolio's. */
    public LiabilityFlows read(InputSettings input, String portfolioCurrency) {
        LiabilityFlows liabilities =
                LiabilityFiles.read(files, input, Objects.requireNonNullElse(input.currency(), portfolioCurrency));
        liabilities.notes().forEach(Console::note);
        return liabilities;
    }

    /** A portfolio with the flows among its positions. */
    Portfolio addTo(Portfolio portfolio, InputSettings input, Configuration configuration) {
        if (!given()) {
            return portfolio;
        }
        LiabilityFlows liabilities = read(input, portfolio.currency());
        for (Position flow : liabilities.positions()) {
            require(
                    configuration.reportingCurrency() != null || flow.currency().equals(portfolio.currency()),
                    "the liabilities are in %s, but portfolio %s is in %s; set capital.reportingCurrency to report all in one currency",
                    flow.currency(),
                    portfolio.id(),
                    portfolio.currency());
        }
        return portfolio.plus(liabilities.positions(), liabilities.warnings());
    }

    /** Refuses liabilities that do not go with exactly one portfolio. */
    public void requireOneOwner(int portfolios) {
        require(
                !given() || portfolios == 1,
                "--liabilities are those of one portfolio, but %d are given; give one --portfolio with them",
                portfolios);
    }
}
