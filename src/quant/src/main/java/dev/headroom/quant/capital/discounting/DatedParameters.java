package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TextValue;
import dev.headroom.quant.settings.Keys;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A currency's curve parameters from a date on, written as {@code 2024-12-31 EUR cra=0.001 va=0.0023}. */
public record DatedParameters(LocalDate date, String currency, Map<String, String> values) implements TextValue {
    public static final List<String> NAMES = List.of("ufr", "lastLiquidPoint", "convergence", "cra", "va", "va2027");

    public DatedParameters {
        BadInputException.require(
                currency.matches("[A-Z]{3}"), "'%s' is not a currency; give a code such as EUR", currency);
        values.forEach((name, value) -> {
            Keys.requireKnown(name, NAMES);
            CurveKeys.check("", name, value);
        });
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static DatedParameters parse(String text) {
        String form = "'" + text + "' is not a row of parameters; write it like 2024-12-31 EUR va=0.0023";
        BadInputException.require(text.strip().matches("\\S+ \\S+( \\w+=\\S+)*"), "%s", form);
        List<String> parts = List.of(text.strip().split(" ", -1));
        Map<String, String> values = new TreeMap<>();
        parts.stream().skip(2).map(pair -> pair.split("=", 2)).forEach(pair -> values.put(pair[0], pair[1]));
        try {
            return new DatedParameters(LocalDate.parse(parts.get(0)), parts.get(1), values);
        } catch (DateTimeParseException e) {
            throw new BadInputException(form, e);
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(date + " " + currency);
        values.forEach(
                (name, value) -> text.append(' ').append(name).append('=').append(value));
        return text.toString();
    }
}
