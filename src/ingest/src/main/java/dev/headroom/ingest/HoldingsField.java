package dev.headroom.ingest;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a column of holdings can be, with the headers that custodians and fund providers give it.
 *
 * <p>Headers are compared without case, spaces or punctuation. Of several that a file has, the first listed is used.
 */
enum HoldingsField {
    ID("id positionid isin isincode cusip sedol securityid identifier securityidentifier instrumentid wkn"),
    ISIN("isin isincode"),
    TYPE("type securitytype instrumenttype assettype assetclass assetcategory anlageklasse"),
    SECTOR("sector industrysector issuertype category sektor assetclass"),
    ISSUER("issuer issuername obligor counterparty borrower emittent emittentenname emetteur"),
    NAME("name securityname holdingname securitydescription description instrumentname security instrument holding"
            + " holdings bond bezeichnung libelle"),
    /** Found by {@link Ratings}, since there may be several. */
    RATING(""),
    CURRENCY("marketcurrency localcurrency securitycurrency issuecurrency currency currencycode ccy marktwahrung"
            + " wahrung devise"),
    NOTIONAL("parvalue par paramount nominal nominalvalue nominalamount facevalue faceamount face currentface"
            + " principal principalamount notional notionalamount sharespar sharesparvalue sharesorpar parshares"
            + " quantitynominal nominalquantity nennwert nominale nominalwert quantity qty units amount holding"
            + " position shares notionalvalue"),
    MARKET_VALUE("marketvalue marketvaluelocal localmarketvalue fairvalue mv marktwert kurswert"),
    COUPON_PCT(
            "couponpct coupon couponrate couponpercent couponratepct couponyield cpn interestrate kupon zinssatz rate"),
    COUPON_TYPE("coupontype cpntype ratetype interesttype fixedfloating fixedfloat"),
    MARGIN_PCT("marginpct margin quotedmargin floatingmargin"),
    FREQUENCY("frequency couponfrequency paymentfrequency couponfreq freq couponsperyear"),
    MATURITY("maturity maturitydate finalmaturity redemptiondate matdate falligkeit falligkeitsdatum echeance"),
    PRICE("price cleanprice marketprice localprice kurs"),
    DAY_COUNT("daycount daycountconvention daycountbasis"),
    EFFECTIVE_DATE("effectivedate"),
    EXPOSURE("exposure"),
    SIDE("longshort side"),
    TERMS("terms");

    private final String headers;

    HoldingsField(String headers) {
        this.headers = headers;
    }

    List<String> headers() {
        return headers.isEmpty() ? List.of() : List.of(headers.split(" ", -1));
    }

    static List<String> labels() {
        return Arrays.stream(values()).map(HoldingsField::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
