package dev.headroom.ingest.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a column of holdings can be, with the headers that custodians and fund providers give it.
 *
 * <p>Headers are compared without case, spaces, punctuation, a leading field number or a last word "local".
 * Of several that a file has, the
 * first listed is used.
 */
public enum HoldingsField {
    ID(
            "id positionid isin isincode idisin codeisin cusip securityid identifier securityidentifier sedol instrumentid wkn"
                    + " assetidcode identificationcodeoftheinstrument identificationcodeofthefinancialinstrument"),
    ISIN("isin isincode idisin codeisin"),
    TYPE("type securitytype instrumenttype assettype assetclass assetcategory anlageklasse cic ciccode"
            + " ciccodeoftheinstrument"),
    SECTOR("sector industrysector issuertype category sektor assetclass"),
    ISSUER("issuer issuername obligor counterparty borrower emittent emittentenname emetteur emittente emisor"),
    NAME("name securityname holdingname securitydescription description instrumentname security instrument holding"
            + " holdings bond bezeichnung libelle securitydes itemtitle descrizione descripcion omschrijving"),
    /** Found by {@link Ratings}, since there may be several. */
    RATING(""),
    CURRENCY("marketcurrency localcurrency securitycurrency issuecurrency currency currencycode ccy marktwahrung"
            + " wahrung devise crncy curr quotationcurrency denominationcurrency divisa moneda valuta"),
    NOTIONAL("parvalue par paramount nominal nominalvalue nominalamount facevalue faceamount face currentface"
            + " principal principalamount notional notionalamount sharespar sharesparvalue sharesorpar parshares"
            + " quantitynominal nominalquantity nennwert nominale nominalwert valeurnominale valorenominale"
            + " valornominal nominalewaarde quantity qty units amount holding"
            + " position shares notionalvalue"),
    MARKET_VALUE("marketvalue marketvaluelocal localmarketvalue fairvalue mv marktwert kurswert"
            + " marketvaluationinquotationcurrency"),
    COUPON_PCT(
            "couponpct coupon couponrate couponpercent couponratepct couponyield cpn interestrate kupon zinssatz rate"
                    + " tauxcoupon tauxducoupon cedola cupon"),
    COUPON_TYPE("coupontype cpntype cpntyp interestratetype ratetype interesttype fixedfloating fixedfloat"),
    MARGIN_PCT("marginpct margin quotedmargin floatingmargin interestratemargin"),
    FREQUENCY(
            "frequency couponfrequency couponpaymentfrequency paymentfrequency couponfreq cpnfreq freq couponsperyear"),
    MATURITY("maturity maturitydate finalmaturity redemptiondate matdate falligkeit falligkeitsdatum echeance"
            + " datedecheance scadenza datascadenza vencimiento fechavencimiento fechadevencimiento vervaldatum"),
    PRICE("price cleanprice marketprice localprice kurs pxlast cours prezzo precio koers"),
    DAY_COUNT("daycount daycountconvention daycountbasis"),
    EFFECTIVE_DATE("effectivedate"),
    EXPOSURE("exposure"),
    SIDE("longshort side"),
    TERMS("terms"),
    COUNTRY(""),
    VALUE_DATE(""),
    INDEX(""),
    BASE_INDEX(""),
    FIRST_COUPON_DATE(""),
    LAST_COUPON_DATE(""),
    END_OF_MONTH(""),
    REDEMPTIONS(""),
    CALLS(""),
    FIXING_PCT(""),
    FLOAT_FREQUENCY(""),
    OPTION_TYPE(""),
    STRIKE(""),
    RECOVERABLE("");

    private final String headers;

    HoldingsField(String headers) {
        this.headers = headers;
    }

    public List<String> headers() {
        return headers.isEmpty() ? List.of() : List.of(headers.split(" ", -1));
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(HoldingsField::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
