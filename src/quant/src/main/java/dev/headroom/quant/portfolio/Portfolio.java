package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Fingerprint;
import java.util.List;

/**
 * One version of a set of positions.
 *
 * @param currency in which it is reported; a position may be in another
 * @param warnings what each of its figures must say, such as that some holdings are not among the positions
 */
public record Portfolio(String id, String currency, List<Position> positions, List<String> warnings) {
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

    public Portfolio(String id, String currency, List<Position> positions) {
        this(id, currency, positions, List.of());
    }

    public Portfolio withPositions(List<Position> others) {
        return new Portfolio(id, currency, others, warnings);
    }

    /** The name by which a figure refers to this content. */
    public String version() {
        return Fingerprint.of(this);
    }
}
