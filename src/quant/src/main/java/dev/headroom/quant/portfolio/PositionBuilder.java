package dev.headroom.quant.portfolio;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Position} that differs from another in some columns. */
public final class PositionBuilder {
    private String id;
    private PositionType type;
    private String issuer;
    private Rating rating;
    private String currency;
    private double notional;
    private double couponPct;
    private int frequency;
    private @Nullable Maturity maturity;
    private @Nullable Double price;
    private DayCount dayCount;
    private @Nullable LocalDate effectiveDate;
    private Exposure exposure;
    private Map<String, String> terms;
    private String sector;
    private String country;
    private @Nullable Double marketValue;
    private @Nullable LocalDate valueDate;
    private String index;
    private @Nullable Double baseIndex;
    private @Nullable LocalDate firstCouponDate;
    private @Nullable LocalDate lastCouponDate;
    private @Nullable Boolean endOfMonth;
    private List<DatedAmount> redemptions;
    private List<DatedAmount> calls;
    private @Nullable Double fixingPct;
    private @Nullable Integer floatFrequency;
    private @Nullable Tenor effectiveTerm;
    private String optionType;
    private @Nullable Double strike;
    private @Nullable Double recoverable;
    private List<FundShare> funds;
    private @Nullable StatedValue stated;

    PositionBuilder(Position from) {
        id = from.id();
        type = from.type();
        issuer = from.issuer();
        rating = from.rating();
        currency = from.currency();
        notional = from.notional();
        couponPct = from.couponPct();
        frequency = from.frequency();
        maturity = from.maturity();
        price = from.price();
        dayCount = from.dayCount();
        effectiveDate = from.effectiveDate();
        exposure = from.exposure();
        terms = from.terms();
        sector = from.sector();
        country = from.country();
        marketValue = from.marketValue();
        valueDate = from.valueDate();
        index = from.index();
        baseIndex = from.baseIndex();
        firstCouponDate = from.firstCouponDate();
        lastCouponDate = from.lastCouponDate();
        endOfMonth = from.endOfMonth();
        redemptions = from.redemptions();
        calls = from.calls();
        fixingPct = from.fixingPct();
        floatFrequency = from.floatFrequency();
        effectiveTerm = from.effectiveTerm();
        optionType = from.optionType();
        strike = from.strike();
        recoverable = from.recoverable();
        funds = from.funds();
        stated = from.stated();
    }

    public PositionBuilder id(String value) {
        id = value;
        return this;
    }

    public PositionBuilder type(PositionType value) {
        type = value;
        return this;
    }

    public PositionBuilder issuer(String value) {
        issuer = value;
        return this;
    }

    public PositionBuilder rating(Rating value) {
        rating = value;
        return this;
    }

    public PositionBuilder currency(String value) {
        currency = value;
        return this;
    }

    public PositionBuilder notional(double value) {
        notional = value;
        return this;
    }

    public PositionBuilder couponPct(double value) {
        couponPct = value;
        return this;
    }

    public PositionBuilder frequency(int value) {
        frequency = value;
        return this;
    }

    public PositionBuilder maturity(@Nullable Maturity value) {
        maturity = value;
        return this;
    }

    public PositionBuilder price(@Nullable Double value) {
        price = value;
        return this;
    }

    public PositionBuilder dayCount(DayCount value) {
        dayCount = value;
        return this;
    }

    public PositionBuilder effectiveDate(@Nullable LocalDate value) {
        effectiveDate = value;
        return this;
    }

    public PositionBuilder exposure(Exposure value) {
        exposure = value;
        return this;
    }

    public PositionBuilder terms(Map<String, String> value) {
        terms = value;
        return this;
    }

    public PositionBuilder sector(String value) {
        sector = value;
        return this;
    }

    public PositionBuilder country(String value) {
        country = value;
        return this;
    }

    public PositionBuilder marketValue(@Nullable Double value) {
        marketValue = value;
        return this;
    }

    public PositionBuilder valueDate(@Nullable LocalDate value) {
        valueDate = value;
        return this;
    }

    public PositionBuilder index(String value) {
        index = value;
        return this;
    }

    public PositionBuilder baseIndex(@Nullable Double value) {
        baseIndex = value;
        return this;
    }

    public PositionBuilder firstCouponDate(@Nullable LocalDate value) {
        firstCouponDate = value;
        return this;
    }

    public PositionBuilder lastCouponDate(@Nullable LocalDate value) {
        lastCouponDate = value;
        return this;
    }

    public PositionBuilder endOfMonth(@Nullable Boolean value) {
        endOfMonth = value;
        return this;
    }

    public PositionBuilder redemptions(List<DatedAmount> value) {
        redemptions = value;
        return this;
    }

    public PositionBuilder calls(List<DatedAmount> value) {
        calls = value;
        return this;
    }

    public PositionBuilder fixingPct(@Nullable Double value) {
        fixingPct = value;
        return this;
    }

    public PositionBuilder floatFrequency(@Nullable Integer value) {
        floatFrequency = value;
        return this;
    }

    public PositionBuilder effectiveTerm(@Nullable Tenor value) {
        effectiveTerm = value;
        return this;
    }

    public PositionBuilder optionType(String value) {
        optionType = value;
        return this;
    }

    public PositionBuilder strike(@Nullable Double value) {
        strike = value;
        return this;
    }

    public PositionBuilder recoverable(@Nullable Double value) {
        recoverable = value;
        return this;
    }

    public PositionBuilder funds(List<FundShare> value) {
        funds = value;
        return this;
    }

    public PositionBuilder stated(@Nullable StatedValue value) {
        stated = value;
        return this;
    }

    public Position build() {
        return new Position(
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
                sector,
                country,
                marketValue,
                valueDate,
                index,
                baseIndex,
                firstCouponDate,
                lastCouponDate,
                endOfMonth,
                redemptions,
                calls,
                fixingPct,
                floatFrequency,
                effectiveTerm,
                optionType,
                strike,
                recoverable,
                funds,
                stated);
    }
}
