package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

/** What a holder's own file says that a position is worth, in the position's currency or in the whole portfolio's. */
public record StatedValue(double amount, String currency) {
    public StatedValue {
        require(Double.isFinite(amount), "a stated value is %s; give an amount", amount);
    }
}
