package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prices the positions of one type. Implementations hold no state. */
@FunctionalInterface
public interface Pricer {
    /**
     * Gives one instrument for each position, in their order. They come together so that they can share work.
     *
     * @param positions all on the market's basis, and none with a maturity that has passed
     * @throws dev.headroom.quant.BadInputException naming the position, if one cannot be valued
     */
    List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings);

    /**
     * The factors that a position needs, apart from the exchange rate of its currency. It is asked before any market is
     * known; one that the markets then lack is absent from the {@link PricingMarket}.
     */
    default Set<FactorId> factors(Position position, String reportingCurrency) {
        return Set.of(FactorId.rates(position.currency()));
    }

    /** The basis on which {@link #price} is to get a position, given the market of the reporting currency. */
    default PricingBasis basis(Position position, PricingMarket market) {
        return PricingBasis.of(position.currency());
    }

    /** The accrued interest within the value of a position that {@link #price} has taken, in its own currency. */
    default double accrued(Position position, PricingMarket market) {
        return 0;
    }

    /** The factors of a position that is discounted at its rating's spread, or at one of its own. */
    static Set<FactorId> ratesAndCredit(Position position) {
        FactorId rates = FactorId.rates(position.currency());
        if (isSovereign(position)) {
            return Set.of(rates, spreadsOf(position));
        }
        return position.rating() == Rating.GOV && !hasOwnSpread(position)
                ? Set.of(rates)
                : Set.of(rates, FactorId.credit(position.currency()));
    }

    /** The factor whose spreads discount a position that has some: its country's, or else its currency's by rating. */
    static FactorId spreadsOf(Position position) {
        return isSovereign(position)
                ? FactorId.sovereign(position.currency(), position.country())
                : FactorId.credit(position.currency());
    }

    private static boolean isSovereign(Position position) {
        return !position.country().isEmpty() && position.type() != PositionType.LOAN;
    }

    /** Whether a position says what its own spread is: by a price, or in a loan's terms. */
    static boolean hasOwnSpread(Position position) {
        return position.price() != null
                || Stream.of("debtor.spread", "debtor.margin").anyMatch(position.terms()::containsKey);
    }

    /** The instruments of positions that are priced one by one. */
    static List<Instrument> each(List<Position> positions, Function<Position, Instrument> price) {
        return positions.stream().map(price).toList();
    }
}
