package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holdings that a file lists, but that are not among the portfolio's positions.
 *
 * @param value their stated market value; absent if the file states none
 * @param size the sum of their absolute values, or of their notionals where no value is stated
 * @param accepted whether a setting left them out, so that they do not count against the tolerance
 */
public record Omission(String currency, @Nullable Double value, double size, boolean accepted) {
    public Omission {
        require(
                size >= 0 && size < Double.POSITIVE_INFINITY,
                "the size of what was left out is %s; give an amount",
                size);
    }

    /** One entry for each currency and kind, which is the same in any order of the rows. */
    public static List<Omission> summed(List<Omission> rows) {
        Map<String, Omission> sums = new TreeMap<>();
        rows.stream()
                .sorted(Comparator.comparingDouble(Omission::size).thenComparing(Omission::toString))
                .forEach(row -> sums.merge(row.currency + row.accepted, row, Omission::plus));
        return List.copyOf(sums.values());
    }

    private Omission plus(Omission other) {
        Double sum = value == null ? other.value : Double.valueOf(value + (other.value == null ? 0 : other.value));
        return new Omission(currency, sum, size + other.size, accepted);
    }
}
