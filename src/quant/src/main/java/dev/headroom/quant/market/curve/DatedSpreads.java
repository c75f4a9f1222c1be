package dev.headroom.quant.market.curve;

import java.time.LocalDate;
import java.util.List;

/** The spreads observed on one date, ordered by rating and tenor; never empty. */
public record DatedSpreads(LocalDate date, List<Spread> spreads) {
    public DatedSpreads {
        spreads = List.copyOf(spreads);
    }
}
