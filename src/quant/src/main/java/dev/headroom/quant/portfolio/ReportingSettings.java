package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.MarketSnapshot;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The setting under {@code capital} that says in which currency a book is reported.
 *
 * @param reportingCurrency needed for a book in several currencies; otherwise the book's own
 */
public record ReportingSettings(@Nullable String reportingCurrency) {
    public static final ReportingSettings DEFAULTS = new ReportingSettings(null);

    public ReportingSettings {
        if (reportingCurrency != null) {
            reportingCurrency = reportingCurrency.strip().toUpperCase(Locale.ROOT);
            require(
                    MarketSnapshot.isCurrency(reportingCurrency),
                    "capital.reportingCurrency is '%s'; give a currency code such as EUR",
                    reportingCurrency);
        }
    }
}
