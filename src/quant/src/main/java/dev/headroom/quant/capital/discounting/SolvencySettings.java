package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The settings under {@code solvency}.
 *
 * @param phaseIn whether the speed of convergence of 2027 is phased in
 * @param headline the method whose ratio the stream leads with, and that limits watch
 * @param curves what replaces EIOPA's parameters, under keys such as {@code EUR.va}
 * @param parameters the same by date; the last row up to a date overrides {@code curves}
 */
public record SolvencySettings(
        Method extrapolation,
        boolean phaseIn,
        Headline headline,
        Map<String, String> curves,
        List<DatedParameters> parameters) {
    public static final SolvencySettings DEFAULTS =
            new SolvencySettings(Method.EIOPA, false, Headline.STANDARD_FORMULA, Map.of(), List.of());

    /** How the basic curve follows from the market. */
    public enum Method {
        EIOPA,
        /** The market's curve is the basic curve already. */
        NONE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** Where the market module comes from. */
    public enum Headline {
        STANDARD_FORMULA,
        INTERNAL_MODEL;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public SolvencySettings {
        Map<String, String> checked = new TreeMap<>();
        curves.forEach((key, value) -> {
            BadInputException.require(
                    key.matches("[A-Za-z]{3}\\..+"),
                    "solvency.curves.%s names no currency; write it like solvency.curves.EUR.va",
                    key);
            CurveKeys.check("solvency.curves." + key.substring(0, 4), key.substring(4), value);
            checked.put(key.substring(0, 4).toUpperCase(Locale.ROOT) + key.substring(4), value);
        });
        curves = Collections.unmodifiableMap(checked);
        parameters = parameters.stream()
                .sorted(Comparator.comparing(DatedParameters::date))
                .toList();
    }

    CurveKeys given(String currency, LocalDate date) {
        Map<String, String> values = new TreeMap<>();
        curves.forEach((key, value) -> {
            if (key.startsWith(currency + ".")) {
                values.put(key.substring(currency.length() + 1), value);
            }
        });
        parameters.stream()
                .filter(row -> row.currency().equals(currency) && !row.date().isAfter(date))
                .reduce((earlier, later) -> later)
                .ifPresent(row -> values.putAll(row.values()));
        return new CurveKeys(values);
    }

    /** Whether a currency's volatility adjustment moves with spreads. */
    public boolean hasMovingVa(String currency) {
        return !given(currency, LocalDate.MIN).vaWeights().isEmpty();
    }
}
