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
                    + " assetidcode identificationcodeoftheinstrument identificationcodeofthefinancialinstrument"
                    + " bondid assetid"),
    ISIN("isin isincode idisin codeisin"),
    CUSIP("cusip idcusip"),
    TYPE("type securitytype instrumenttype assettype assetclass assetcategory classofshares anlageklasse cic ciccode"
            + " ciccodeoftheinstrument"),
    SECTOR("sector industrysector issuertype category sektor assetclass"),
    ISSUER("issuer issuername obligor counterparty borrower emittent emittentenname emetteur emittente emisor"),
    ISSUER_GROUP("issuergroup issuergroupname nameofthegroupoftheissuer ultimateparent ultimateparentname"
            + " ultimateparentcompanyname ultparent parent parentcompany parentname parentissuer groupname"
            + " counterpartygroup obligorgroup konzern emittentengruppe groupe groupeemetteur gruppo grupo"),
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
            + " position shares notionalvalue currentfacevalue parvaluelocal parheld sharesheld unitsheld numberofbonds"
            + " numberofunits numberofshares bestand stuck stucknominal nominalstuck quantite"),
    /** A count beside the notional, which may then be that of one unit. */
    UNITS("units quantity qty numberofbonds numberofunits unitsheld bondsheld noofbonds noofunits shares sharesheld"
            + " numberofshares count stuck stuckzahl anzahl quantite nombredetitres quantita cantidad titulos aantal"),
    DENOMINATION("denomination facevalueperunit faceperunit facevalueperbond nominalperunit parperunit parvalueperunit"
            + " unitnominal unitfacevalue nominalunitaire stuckelung"),
    /** What is still owed of a bond that is repaid in parts. */
    CURRENT_FACE("currentface currentfacevalue currentpar currentnotional currentnominal"),
    FACTOR("factor poolfactor currentfactor sinkingfactor poolfaktor"),
    /** The market value in the currency of the whole portfolio. */
    BASE_VALUE("marketvaluebase basemarketvalue marketvaluebasecurrency marketvalueinbasecurrency mvbase"
            + " marketvalueinportfoliocurrency marketvaluationinportfoliocurrency solvencyiiamount totalsolvencyiiamount"
            + " solvencyiivalue"),
    BASE_CURRENCY("portfoliocurrency basecurrency baseccy fundcurrency reportingcurrency currency"),
    MARKET_VALUE("marketvalue marketvaluelocal localmarketvalue fairvalue mv marktwert kurswert"
            + " marketvaluationinquotationcurrency cleanmarketvaluationinquotationcurrency cleanmarketvalue"
            + " dirtymarketvalue totalmarketvalue currentmarketvalue mktvalue mktval marketval currentvalue valuation"
            + " positionvalue holdingvalue value zeitwert valeurdemarche valeurboursiere valorisation controvalore"
            + " valoredimercato valordemercado marktwaarde"),
    ACCRUED("accruedinterest accrued accruedincome stuckzinsen couponcouru interetscourus rateo"),
    WEIGHT("weight weighting percentageofnetassets percentageoffund ofnetassets offund offunds gewichtung poids peso"),
    COUPON_PCT(
            "couponpct coupon couponrate couponpercent couponratepct couponyield cpn interestrate kupon zinssatz rate"
                    + " tauxcoupon tauxducoupon cedola cupon"),
    COUPON_TYPE("coupontype cpntype cpntyp interestratetype ratetype interesttype fixedfloating fixedfloat"),
    MARGIN_PCT("marginpct margin quotedmargin floatingmargin interestratemargin floaterspread fltspread spread"),
    FREQUENCY(
            "frequency couponfrequency couponpaymentfrequency paymentfrequency couponfreq cpnfreq freq couponsperyear"),
    MATURITY("maturity maturitydate finalmaturity redemptiondate matdate falligkeit falligkeitsdatum echeance"
            + " datedecheance scadenza datascadenza vencimiento fechavencimiento fechadevencimiento vervaldatum"
            + " yearstomaturity maturityyears endfalligkeit"),
    CALL_DATE("nextcalldate calldate firstcalldate nextcall firstcall nxtcalldt callablefrom nextcallputdate"
            + " kundigungstermin kundigungsdatum datedecall"),
    CALL_PRICE("nextcallprice callprice nxtcallpx strikepriceforembeddedoptions kundigungskurs"),
    /** Whose option the call date is, where one column has both kinds. */
    CALL_PUT("callput"),
    INDEX_RATIO("indexratio inflationindexratio inflationfactor indexfactor inflationratio indexationfactor"
            + " indexationcoefficient cpiratio idxratio indexverhaltniszahl coefficientdindexation"),
    INFLATION_COMPENSATION("inflationcompensation inflationaccrual inflationuplift inflationadjustment"),
    PRICE("price cleanprice marketprice localprice kurs pxlast cours prezzo precio koers currentprice"
            + " lastprice closingprice bidprice midprice"),
    DIRTY_PRICE("dirtyprice pricedirty fullprice"),
    /** Of a share, where another column has the prices of bonds. */
    UNIT_PRICE("unitprice shareprice pricepershare"),
    DAY_COUNT("daycount daycountconvention daycountbasis"),
    EFFECTIVE_DATE("effectivedate"),
    EXPOSURE("exposure"),
    SIDE("longshort side payreceive payrec payerreceiver direction"),
    BUY_CURRENCY("buycurrency buyccy boughtcurrency currencybought"),
    BUY_AMOUNT("buyamount boughtamount amountbought"),
    SELL_CURRENCY("sellcurrency sellccy soldcurrency currencysold"),
    SELL_AMOUNT("sellamount soldamount amountsold"),
    /** The date of the whole list. */
    AS_OF("asofdate asof asat asatdate positiondate holdingsdate holdingdate valuationdate reportingdate reportdate"
            + " portfoliodate navdate referencedate stichtag bewertungsdatum bewertungsstichtag datedevalorisation"
            + " datedinventaire date datum pricedate"),
    PORTFOLIO("portfolioidentifyingdata portfolioid portfoliocode fundid fundcode fundisin fundticker portfolio fund"
            + " fonds portefeuille portafoglio cartera"),
    PORTFOLIO_NAME("portfolioname fundname fondsname"),
    NET_ASSETS("netassetvaluationoftheportfolioortheshareclassinportfoliocurrency netassetvalue totalnetassets"
            + " netassets fundnav"),
    TERMS("terms"),
    COUNTRY("issuercountry countryofissuer countrycode country countryofrisk location land pays paese pais"),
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
    OPTION_TYPE("optiontype"),
    STRIKE("strike strikeprice"),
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
