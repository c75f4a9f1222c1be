package dev.headroom.ingest;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.table.Dates.DateOrder;
import dev.headroom.ingest.table.Numbers.DecimalMark;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.settings.Keys;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code input}: what a file does not say about itself. What a file does say comes first.
 *
 * @param kind of the levels in a download
 * @param series the name to give the levels in a download
 * @param unit of the rates in a market file that leaves room for doubt
 * @param encoding of a text file that is not Unicode
 */
public record InputSettings(
        @Nullable String currency,
        @Nullable CurveName curve,
        @Nullable QuoteKind quote,
        @Nullable LevelKind kind,
        @Nullable String series,
        @Nullable Unit unit,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String encoding,
        MarketInput market,
        HoldingsInput holdings,
        LiabilitiesInput liabilities) {

    public static final InputSettings DEFAULTS = Keys.read(
            InputSettings.class,
            Map.of(
                    "market.sheets",
                    "",
                    "holdings.sheets",
                    "",
                    "holdings.tolerance",
                    "0.05",
                    "holdings.sovereignSpreads",
                    "false",
                    "liabilities.sheets",
                    "",
                    "liabilities.timing",
                    "end",
                    "holdings.riskFreeGovernments",
                    "false",
                    "holdings.skipOtherCurrencies",
                    "false"));

    /** What a tenor written as a bare number counts. */
    public enum TenorUnit {
        YEARS,
        MONTHS;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * The settings under {@code input.market}.
     *
     * @param columns from a column's header, or a cell that names a row's series, to what it holds, such as {@code BBB
     *     5y par-semiannual}
     * @param tenorUnit of tenors that are bare numbers
     */
    public record MarketInput(
            List<String> sheets,
            Map<String, String> columns,
            @Nullable TenorUnit tenorUnit) {
        public MarketInput {
            columns.forEach(SeriesLabel::ofMapping);
        }

        /** The unit of the bare numbers beside a label: the one that it names, or else the setting. */
        @Nullable
        public String tenorUnit(String label) {
            String named = Tenors.unitIn(label);
            return named == null && tenorUnit != null ? tenorUnit.toString() : named;
        }
    }

    /**
     * The settings under {@code input.holdings}.
     *
     * @param columns from a column of the plain layout to the header that it has in the file
     * @param types from a type as the file writes it to one of the plain layout, or {@code ignore}
     * @param ratings from a rating as the file writes it to one that is understood
     * @param frequency coupons a year where the file does not say
     * @param tolerance the share of the stated value that may be left out or unexplained
     * @param portfolio the id or name of the fund to read, where a file holds several
     * @param date whose holdings to read, where a file holds those of several dates
     * @param denomination the face amount of one bond, where a file counts them
     * @param valueCurrency of the market values, or {@code local} if each is in its position's own
     * @param sovereignSpreads whether a government's bonds move with its country's spread
     */
    public record HoldingsInput(
            List<String> sheets,
            Map<String, String> columns,
            Map<String, String> types,
            Map<String, String> ratings,
            @Nullable Integer frequency,
            @Nullable Unit couponUnit,
            boolean riskFreeGovernments,
            boolean skipOtherCurrencies,
            double tolerance,
            @Nullable String portfolio,
            @Nullable LocalDate date,
            @Nullable Double denomination,
            @Nullable String valueCurrency,
            boolean sovereignSpreads) {
        public HoldingsInput {
            require(
                    tolerance >= 0 && tolerance <= 1,
                    "input.holdings.tolerance is %s; give a share from 0 to 1, such as 0.1 for 10%%",
                    tolerance);
            require(
                    denomination == null || denomination > 0,
                    "input.holdings.denomination must be above 0, such as 1000");
            if (valueCurrency != null) {
                valueCurrency = valueCurrency.toUpperCase(Locale.ROOT);
                require(
                        valueCurrency.matches("[A-Z]{3}|LOCAL"),
                        "input.holdings.valueCurrency must be local, or a code such as EUR");
            }
            List<String> fields = HoldingsField.labels().stream()
                    .map(field -> "input.holdings.columns." + field)
                    .toList();
            columns.keySet().forEach(field -> Keys.requireKnown("input.holdings.columns." + field, fields));
        }
    }

    /** When in its year a year's flow is paid. */
    public enum Timing {
        END,
        MIDDLE,
        START;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * The settings under {@code input.liabilities}.
     *
     * @param columns from the name of a column or row of amounts to {@code outflow}, {@code inflow} or {@code ignore}
     */
    public record LiabilitiesInput(List<String> sheets, Timing timing, Map<String, String> columns) {
        public LiabilitiesInput {
            columns.forEach((name, role) -> require(
                    role.matches("outflow|inflow|ignore"),
                    "input.liabilities.columns.%s is '%s'; give outflow, inflow or ignore",
                    name,
                    role));
        }
    }

    public InputSettings {
        if (currency != null) {
            currency = currency.toUpperCase(Locale.ROOT);
            require(currency.matches("[A-Z]{3}"), "'%s' is not a currency code such as EUR", currency);
        }
        if (encoding != null) {
            try {
                encoding = Charset.forName(encoding).name();
            } catch (IllegalArgumentException e) {
                throw new BadInputException("input.encoding: '" + encoding + "' is not one such as windows-1250", e);
            }
        }
    }

    /** These settings with one key, given without {@code input.}, changed. */
    public InputSettings with(String key, String value) {
        return Keys.apply(this, Map.of(key, value));
    }

    /** What the flags say of a series. */
    public SeriesLabel flags() {
        return new SeriesLabel(currency, curve, null, quote, null);
    }
}
