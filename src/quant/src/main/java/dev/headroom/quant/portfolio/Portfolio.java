package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Added;
import dev.headroom.quant.Fingerprint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of a set of positions.
 *
 * @param currency in which it is reported; a position may be in another
 * @param warnings what each of its figures must say, such as that some holdings are not among the positions
 * @param statement what its file states; absent if there is nothing to reconcile it with
 */
public record Portfolio(
        String id,
        String currency,
        List<Position> positions,
        List<String> warnings,
        @Added @Nullable Statement statement) {
    private static final int LONGEST_WARNINGS = 10_000;

    public Portfolio {
        require(!id.isBlank(), "a portfolio needs an id");
        positions = List.copyOf(positions);
        warnings = List.copyOf(warnings);
        require(
                String.join(" ", warnings).length() <= LONGEST_WARNINGS,
                "the warnings of portfolio %s have over %d characters; shorten them",
                id,
                LONGEST_WARNINGS);
    }

    public Portfolio(String id, String currency, List<Position> positions, List<String> warnings) {
        this(id, currency, positions, warnings, null);
    }

    public Portfolio(String id, String currency, List<Position> positions) {
        this(id, currency, positions, List.of());
    }

    /** This portfolio with further positions, such as its liabilities, and further warnings. */
    public Portfolio plus(List<Position> more, List<String> moreWarnings) {
        return new Portfolio(
                id,
                currency,
                Stream.concat(positions.stream(), more.stream())
                        .sorted(Comparator.comparing(Position::id))
                        .toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream())
                        .distinct()
                        .toList(),
                statement);
    }

    /** A changed portfolio, which is no longer what a file stated and so is not reconciled. */
    public Portfolio withPositions(List<Position> others) {
        return new Portfolio(id, currency, others, warnings);
    }

    /** The name by which a figure refers to this content. */
    public String version() {
        return Fingerprint.of(this);
    }
}
