package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Added;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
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
 * @param sector issuers of one sector default and migrate more closely together
 * @param country on a bond: the ISO code of the state that owes it
 * @param marketValue in the position's currency: the value of equity or property, where negative is short
 * @param valueDate when the market value held; it has moved with the index since
 * @param index the series that the position follows; for a currency forward, the currency that it buys
 * @param baseIndex the level of the price index at which a linked amount is stated
 * @param firstCouponDate ends a first period that may be long
 * @param lastCouponDate the last regular coupon date
 * @param endOfMonth whether coupon dates stay at month-ends; by default they do, unless the maturity is a term
 * @param redemptions the percent of the original notional that is repaid on each of some coupon dates
 * @param calls the dates, and clean prices per 100, at which the issuer may redeem
 * @param fixingPct the running period's floating rate in percent, without the margin
 * @param floatFrequency floating payments a year of a swap or swaption; 2 by default
 * @param effectiveTerm the effective date as a term that is counted from each valuation date
 * @param optionType payer or receiver for a swaption; call or put for an equity option
 * @param strike of a currency forward or an equity option
 * @param recoverable what is expected back of a defaulted position
 * @param funds through which it is held, the outermost first
 * @param stated what the holder's file says that it is worth; it bears on the reconciliation, not on the value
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
        Map<String, String> terms,
        @Added String sector,
        @Added String country,
        @Added @Nullable Double marketValue,
        @Added @Nullable LocalDate valueDate,
        @Added String index,
        @Added @Nullable Double baseIndex,
        @Added @Nullable LocalDate firstCouponDate,
        @Added @Nullable LocalDate lastCouponDate,
        @Added @Nullable Boolean endOfMonth,
        @Added List<DatedAmount> redemptions,
        @Added List<DatedAmount> calls,
        @Added @Nullable Double fixingPct,
        @Added @Nullable Integer floatFrequency,
        @Added @Nullable Tenor effectiveTerm,
        @Added String optionType,
        @Added @Nullable Double strike,
        @Added @Nullable Double recoverable,
        @Added List<FundShare> funds,
        @Added @Nullable StatedValue stated) {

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
        redemptions = List.copyOf(redemptions);
        calls = List.copyOf(calls);
        funds = List.copyOf(funds);
    }

    /** A position with the columns that a plain bond has. */
    public Position(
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
        this(
                id,
                type,
                issuer,
                rating,
                currency,
                notional,
                couponPct,
                frequency,
                maturity,
                price,
                dayCount,
                effectiveDate,
                exposure,
                terms,
                "",
                "",
                null,
                null,
                "",
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                null,
                null,
                null,
                "",
                null,
                null,
                List.of(),
                null);
    }

    /** Starts a position that is risk-free, and has no amount and no maturity. */
    public static PositionBuilder builder(String id, PositionType type, String currency) {
        return cash(id, currency, 0).toBuilder().type(type);
    }

    public PositionBuilder toBuilder() {
        return new PositionBuilder(this);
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

    /** So many times this position. */
    public Position times(double factor) {
        return toBuilder()
                .notional(notional * factor)
                .marketValue(marketValue == null ? null : marketValue * factor)
                .recoverable(recoverable == null ? null : recoverable * factor)
                .build();
    }

    public Position withRating(Rating newRating) {
        return toBuilder().rating(newRating).build();
    }

    public Position withPrice(double newPrice) {
        return toBuilder().price(newPrice).build();
    }
}
