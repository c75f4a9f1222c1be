package dev.headroom.quant.factor;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.TextValue;
import java.util.Comparator;
import java.util.Locale;

/**
 * Names a risk factor, as {@code EUR/rates} or {@code EUR/equity/shares}.
 *
 * @param currency of the market that quotes it
 * @param kind chooses its {@link FactorModel}
 * @param name empty for a kind of which a market has only one
 */
public record FactorId(String currency, String kind, String name) implements Comparable<FactorId>, TextValue {
    /** The kind of a currency's risk-free curve. */
    public static final String RATES = "rates";

    /** The kind of a currency's spreads, migration and default by rating. */
    public static final String CREDIT = "credit";

    /** The kind of a currency's real curve. */
    public static final String REAL = "real";

    /** The kind of the spreads of the state whose ISO code is {@code name}. */
    public static final String SOVEREIGN = "sovereign";

    /** The kind of the price of the currency {@code name} in {@code currency}. */
    public static final String FX = "fx";

    /** The kind of the standard formula's adjustment of equity shocks, which a run has only if an index is set for it. */
    public static final String SYMMETRIC_ADJUSTMENT = "symmetric-adjustment";

    private static final Comparator<FactorId> ORDER = Comparator.comparing(FactorId::currency)
            .thenComparing(FactorId::kind)
            .thenComparing(FactorId::name);

    public static FactorId rates(String currency) {
        return new FactorId(currency, RATES, "");
    }

    public static FactorId real(String currency) {
        return new FactorId(currency, REAL, "");
    }

    public static FactorId credit(String currency) {
        return new FactorId(currency, CREDIT, "");
    }

    public static FactorId sovereign(String currency, String country) {
        return new FactorId(currency, SOVEREIGN, country);
    }

    public static FactorId fx(String currency, String foreign) {
        return new FactorId(currency, FX, foreign);
    }

    public static FactorId parse(String text) {
        String[] parts = text.strip().split("/", 3);
        require(
                parts.length >= 2 && parts[0].matches("[A-Za-z]{3}") && !parts[1].isBlank(),
                "'%s' is not the name of a factor; write it like EUR/rates or EUR/equity/shares",
                text);
        return new FactorId(
                parts[0].toUpperCase(Locale.ROOT), parts[1].toLowerCase(Locale.ROOT), parts.length > 2 ? parts[2] : "");
    }

    /** The key of its random stream in a run that reports in a currency, whose own factors go without it. */
    public String streamIn(String reportingCurrency) {
        return currency.equals(reportingCurrency) ? toString().substring(currency.length() + 1) : toString();
    }

    @Override
    public int compareTo(FactorId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return currency + "/" + kind + (name.isEmpty() ? "" : "/" + name);
    }
}
