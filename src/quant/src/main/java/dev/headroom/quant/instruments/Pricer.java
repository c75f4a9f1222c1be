package dev.headroom.quant.instruments;

import dev.headroom.quant.portfolio.Position;
import java.util.List;
import java.util.function.Function;

/** Prices the positions of one type. Implementations hold no state. */
@FunctionalInterface
public interface Pricer {
    /**
     * Gives one instrument for each position, in their order. They come together so that they can share work.
     *
     * @param positions none has a maturity that has passed
     * @throws dev.headroom.quant.BadInputException naming the position, if one cannot be valued
     */
    List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings);

    /** The instruments of positions that are priced one by one. */
    static List<Instrument> each(List<Position> positions, Function<Position, Instrument> price) {
        return positions.stream().map(price).toList();
    }
}
