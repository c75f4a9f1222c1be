package dev.headroom.ingest;

import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.settings.Keys;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code input}: what a file does not say about itself.
 *
 * @param unit the unit of the rates in market files; when given, rates that look like the other unit are accepted
 */
public record InputSettings(
        @Nullable String currency,
        @Nullable CurveName curve,
        @Nullable QuoteKind quote,
        @Nullable Unit unit) {
    public static final InputSettings DEFAULTS = Keys.read(InputSettings.class, Map.of());

    /** How a rate of 4.25% is written. */
    public enum Unit {
        PERCENT,
        DECIMAL;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public InputSettings {
        currency = currency == null ? null : currency.toUpperCase(Locale.ROOT);
    }

    /** These settings with one key, given without {@code input.}, changed. */
    public InputSettings with(String key, String value) {
        return Keys.apply(this, Map.of(key, value));
    }
}
