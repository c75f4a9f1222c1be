package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.Rating;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One row of a portfolio.
 *
 * @param notional negative for a short position; positive for a liability that is owed
 * @param couponPct the annual coupon in percent; for a floater, its margin
 * @param frequency coupons a year, or 0 for none
 * @param price the clean price per 100, where the holder has one
 * @param effectiveDate when the first coupon starts to accrue
 * @param terms the keys and values that describe a with-profit policy or a loan
 */
public record Position(
        String id,
        PositionType type,
        String issuer,
        Rating rating,
        String currency,
        double notional,
        double couponPct,
        int frequency,
        @Nullable Maturity maturity,
        @Nullable Double price,
        DayCount dayCount,
        @Nullable LocalDate effectiveDate,
        Exposure exposure,
        Map<String, String> terms) {

    public Position {
        require(!id.isBlank(), "a position needs an id");
        require(Math.abs(notional) < 1e18, "the notional of %s is %s; give an amount", id, notional);
        require(Math.abs(couponPct) < 100, "the coupon of %s is %s%%; give it in percent, such as 4.25", id, couponPct);
        require(
                frequency == 0 || (frequency > 0 && 12 % frequency == 0),
                "the frequency of %s is %d; it must be 0, 1, 2, 3, 4, 6 or 12 coupons a year",
                id,
                frequency);
        require(price == null || (price > 0 && price < 1000), "the price of %s must be per 100, and above 0", id);
        require(
                maturity != null || !type.matures() || !terms.isEmpty(),
                "%s has no maturity; give a date or a term such as 7y",
                id);
        terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    }

    /** An amount of cash, which may be negative. */
    public static Position cash(String id, String currency, double amount) {
        return new Position(
                id,
                PositionType.CASH,
                "",
                Rating.GOV,
                currency,
                amount,
                0,
                0,
                null,
                null,
                DayCount.ACT_ACT,
                null,
                Exposure.EXEMPT,
                Map.of());
    }

    public Position withRating(Rating newRating) {
        return with(newRating, price);
    }

    public Position withPrice(double newPrice) {
        return with(rating, newPrice);
    }

    private Position with(Rating newRating, @Nullable Double newPrice) {
        return new Position(
                id,
                type,
                issuer,
                newRating,
                currency,
                notional,
                couponPct,
                frequency,
                maturity,
                newPrice,
                dayCount,
                effectiveDate,
                exposure,
                terms);
    }
}
