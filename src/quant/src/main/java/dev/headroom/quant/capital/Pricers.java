package dev.headroom.quant.capital;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.instruments.PlainPricers;
import dev.headroom.quant.instruments.Pricer;
import dev.headroom.quant.loans.LoanPricer;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.withprofit.WithProfitPricer;
import java.util.Map;

/** The pricer of each type of position. */
final class Pricers {
    private static final Map<PositionType, Pricer> ALL = Map.ofEntries(
            Map.entry(PositionType.BOND, PlainPricers.BOND),
            Map.entry(PositionType.FLOATER, PlainPricers.FLOATER),
            Map.entry(PositionType.CASH, PlainPricers.CASH),
            Map.entry(PositionType.LOAN, new LoanPricer()),
            Map.entry(PositionType.WITH_PROFIT, new WithProfitPricer()),
            Map.entry(PositionType.LIABILITY, PlainPricers.LIABILITY));

    private Pricers() {}

    static Pricer of(Position position) {
        Pricer pricer = ALL.get(position.type());
        if (pricer == null) {
            throw new BadInputException(
                    "position " + position.id() + " is of type " + position.type() + ", which cannot be valued");
        }
        return pricer;
    }
}
