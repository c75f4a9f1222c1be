package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Fingerprint;
import java.util.List;

/** One version of a set of positions, all in one currency. */
public record Portfolio(String id, String currency, List<Position> positions) {
    public Portfolio {
        require(!id.isBlank(), "a portfolio needs an id");
        positions = List.copyOf(positions);
        for (Position position : positions) {
            require(
                    position.currency().equals(currency),
                    "position %s is in %s, but portfolio %s is in %s; give each currency a portfolio of its own",
                    position.id(),
                    position.currency(),
                    id,
                    currency);
        }
    }

    /** The name by which a figure refers to this content. */
    public String version() {
        return Fingerprint.of(this);
    }
}
