package dev.headroom.app.importing;

import static dev.headroom.app.figures.FigureText.amount;
import static dev.headroom.app.figures.FigureText.row;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Inputs;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.HoldingsReport;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.liabilities.LiabilityFlows;
import dev.headroom.quant.capital.Reconciliation;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a portfolio's files were understood, as {@code import --portfolio} prints it.
 *
 * @param value Headroom's, if a market was given
 * @param reconciliation as a figure on that market would carry it
 * @param warnings what each figure would say of the files
 */
record HoldingsImport(
        String portfolio,
        String currency,
        @JsonUnwrapped HoldingsReport holdings,
        @Nullable Flows liabilities,
        @Nullable Double value,
        @Nullable Reconciliation reconciliation,
        List<String> warnings) {

    private static final int SHOWN_ROWS = 50;

    /** The times with a net amount, and the undiscounted total of outflows. */
    record Flows(int flows, double total) {}

    static HoldingsImport read(
            Path file,
            LiabilityOptions liabilityFiles,
            MarketOptions market,
            AsOfOption asOf,
            Configuration configuration) {
        List<MarketSnapshot> snapshots = market.given() ? market.snapshots(configuration) : List.of();
        List<String> currencies = MarketOptions.currencies(snapshots);
        InputSettings input = market.input(configuration);
        Holdings holdings = PortfolioFiles.inspect(
                file,
                input.currency() == null && currencies.size() == 1 ? input.with("currency", currencies.get(0)) : input,
                configuration.reportingCurrency());
        holdings.notes().forEach(Console::note);
        Portfolio portfolio = holdings.portfolio();
        Flows flows = null;
        if (liabilityFiles.given()) {
            LiabilityFlows liabilities = liabilityFiles.read(input, portfolio.currency());
            flows = new Flows(liabilities.flows(), liabilities.total());
            portfolio = portfolio.plus(liabilities.positions(), liabilities.warnings());
        }
        if (!market.given()) {
            return new HoldingsImport(
                    portfolio.id(), portfolio.currency(), holdings.report(), flows, null, null, portfolio.warnings());
        }
        Inputs inputs = Inputs.of(portfolio, file, snapshots, configuration);
        PricingMarket prices = PricingMarket.of(inputs.parameters(asOf, configuration.model()));
        Warnings warnings = new Warnings();
        portfolio.warnings().forEach(warnings::add);
        List<PricedPosition> priced = PricedPosition.all(portfolio, prices, warnings);
        return new HoldingsImport(
                portfolio.id(),
                portfolio.currency(),
                holdings.report(),
                flows,
                priced.stream().mapToDouble(PricedPosition::value).sum(),
                Reconciliation.of(portfolio, priced, prices, warnings),
                warnings.list());
    }

    String text() {
        List<String> lines = new ArrayList<>();
        lines.add(portfolio + ", in " + currency + (holdings.asOf() == null ? "" : ", as of " + holdings.asOf()));
        lines.add("");
        lines.add(row("Rows read", String.valueOf(holdings.rowsRead())));
        lines.add(row("Positions taken", String.valueOf(holdings.positions())));
        lines.add(row("Issuers", String.valueOf(holdings.issuers())));
        lines.add(row("Notional", amount(holdings.notional())));
        lines.add(row("Stated market value", orNone(holdings.statedMarketValue()))
                + (holdings.byCurrency().size() > 1 ? "   as the file has it, without conversion" : ""));
        lines.add(row("The file's own total", orNone(holdings.fileTotal())));
        lines.add(row("Left out", percent(holdings.leftOutShare())));
        if (liabilities != null) {
            lines.add(row("Liabilities, undiscounted", amount(liabilities.total())) + "   in " + liabilities.flows()
                    + " flows");
        }
        if (value != null && reconciliation != null) {
            lines.add(row("Headroom's value", amount(value)) + (liabilities == null ? "" : "   net of liabilities"));
            lines.add(row("Unexplained", percent(reconciliation.unexplainedShare())));
        }
        subtotals(lines, "By type", holdings.byType());
        subtotals(lines, "By rating", holdings.byRating());
        subtotals(lines, "By currency", holdings.byCurrency());
        leftOut(lines);
        if (!holdings.unusedColumns().isEmpty()) {
            lines.add("");
            lines.add("Unused columns: " + String.join("; ", holdings.unusedColumns()));
        }
        return String.join("\n", lines).replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    private static void subtotals(List<String> lines, String title, Map<String, HoldingsReport.Subtotal> subtotals) {
        lines.add("");
        lines.add(row(title, "Positions", "Notional", "Stated value"));
        subtotals.forEach((name, subtotal) -> lines.add(row(
                "  " + name,
                String.valueOf(subtotal.positions()),
                amount(subtotal.notional()),
                orNone(subtotal.statedMarketValue()))));
    }

    private void leftOut(List<String> lines) {
        List<HoldingsReport.LeftOut> rows = holdings.leftOut();
        if (!rows.isEmpty()) {
            lines.add("");
            lines.add(row("Left out", "Stated value"));
            rows.stream()
                    .sorted(Comparator.comparingDouble(
                            one -> one.marketValue() == null ? 1 : -Math.abs(one.marketValue())))
                    .limit(SHOWN_ROWS)
                    .forEach(one ->
                            lines.add(row("  row " + one.row(), orNone(one.marketValue())) + "   " + one.reason()));
        }
        if (rows.size() > SHOWN_ROWS) {
            lines.add("  and " + (rows.size() - SHOWN_ROWS) + " smaller ones, which --json lists");
        }
    }

    private static String orNone(@Nullable Double amount) {
        return amount == null ? "none" : amount(amount);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
