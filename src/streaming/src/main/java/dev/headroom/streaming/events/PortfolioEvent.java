package dev.headroom.streaming.events;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Added;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.Statement;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio, or one part of a portfolio that is too large for one record.
 *
 * @param upload any text that the parts of one portfolio share, and those of another version do not
 * @param part counted from zero
 * @param withdrawn whether this ends the valuation of the portfolio with this id
 * @param warnings those of the {@link Portfolio}; only the first part's count
 * @param statement that of the {@link Portfolio}, also in the first part
 */
public record PortfolioEvent(
        String id,
        String currency,
        List<Position> positions,
        String upload,
        int part,
        int parts,
        boolean withdrawn,
        List<String> warnings,
        @Added @Nullable Statement statement) {
    private static final int MOST_PARTS = 10_000;
    private static final int LONGEST_ID = 200;
    private static final int PART_BYTES = 800_000;

    public PortfolioEvent {
        require(
                !id.isBlank() && id.length() <= LONGEST_ID,
                "a portfolio needs an id of 1 to %d characters",
                LONGEST_ID);
        require(
                parts <= MOST_PARTS && part >= 0 && part < parts,
                "portfolio %s has no part %d of %d; count at most %d parts, from 0",
                id,
                part,
                parts,
                MOST_PARTS);
        positions = List.copyOf(positions);
        warnings = List.copyOf(warnings);
    }

    public static PortfolioEvent withdrawal(String id) {
        return new PortfolioEvent(id, "", List.of(), "", 0, 1, true, List.of(), null);
    }

    /** The portfolio in parts that each fit in a record. Their {@code upload} is its version. */
    public static List<PortfolioEvent> split(Portfolio portfolio) {
        List<List<Position>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        int bytes = 0;
        for (Position position : portfolio.positions()) {
            // The printed form spells out every field's name, so it is longer than the encoded one.
            int size = position.toString().getBytes(StandardCharsets.UTF_8).length;
            require(size <= PART_BYTES, "a position of %s is over %d bytes; shorten it", portfolio.id(), PART_BYTES);
            if (bytes + size > PART_BYTES) {
                parts.add(new ArrayList<>());
                bytes = 0;
            }
            parts.get(parts.size() - 1).add(position);
            bytes += size;
        }
        String version = portfolio.version();
        return IntStream.range(0, parts.size())
                .mapToObj(part -> new PortfolioEvent(
                        portfolio.id(),
                        portfolio.currency(),
                        parts.get(part),
                        version,
                        part,
                        parts.size(),
                        false,
                        part == 0 ? portfolio.warnings() : List.of(),
                        part == 0 ? portfolio.statement() : null))
                .toList();
    }

    /** The portfolio that these parts make, given all of them in order. */
    public static Portfolio join(List<PortfolioEvent> parts) {
        return new Portfolio(
                parts.get(0).id,
                parts.get(0).currency,
                parts.stream().flatMap(part -> part.positions.stream()).toList(),
                parts.get(0).warnings,
                parts.get(0).statement);
    }
}
