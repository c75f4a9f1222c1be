package dev.headroom.quant.market;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TextValue;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** One date of one market, written {@code EUR/2024-06-21}. */
public record MarketDate(String currency, LocalDate date) implements TextValue {
    public MarketDate {
        BadInputException.require(
                MarketSnapshot.isCurrency(currency), "'%s' is not a currency code such as EUR", currency);
        BadInputException.require(
                date.getYear() >= 1900 && date.getYear() < 2200, "the date %s is not from 1900 to 2199", date);
    }

    public static MarketDate parse(String text) {
        String[] parts = text.strip().split("/", 2);
        try {
            return new MarketDate(parts[0].toUpperCase(Locale.ROOT), LocalDate.parse(parts.length < 2 ? "" : parts[1]));
        } catch (DateTimeParseException e) {
            throw new BadInputException("'" + text + "' is not a currency and a date; write it like EUR/2024-06-21", e);
        }
    }

    @Override
    public String toString() {
        return currency + "/" + date;
    }
}
