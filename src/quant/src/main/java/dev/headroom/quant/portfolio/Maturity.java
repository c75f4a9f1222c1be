package dev.headroom.quant.portfolio;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TextValue;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Either a date, or a term that is counted from each valuation date. */
public record Maturity(@Nullable LocalDate date, @Nullable Tenor term) implements TextValue {
    public Maturity {
        if ((date == null) == (term == null)) {
            throw new IllegalArgumentException("A maturity is either a date or a term");
        }
    }

    /** Reads an ISO date or a term such as {@code 7y}. */
    public static Maturity parse(String text) {
        if (!text.contains("-")) {
            return new Maturity(null, Tenor.parse(text));
        }
        try {
            return new Maturity(LocalDate.parse(text.strip()), null);
        } catch (DateTimeParseException e) {
            throw new BadInputException("'" + text + "' is neither a date such as 2031-06-15 nor a term such as 7y", e);
        }
    }

    public LocalDate seenFrom(LocalDate valuationDate) {
        return term == null ? Objects.requireNonNull(date) : term.after(valuationDate);
    }

    @Override
    public String toString() {
        return String.valueOf(term == null ? date : term);
    }
}
