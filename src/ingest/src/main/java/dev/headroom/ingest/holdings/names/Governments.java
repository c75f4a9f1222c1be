package dev.headroom.ingest.holdings.names;

import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.table.Cells;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a central government, or a body that the standard formula treats like one, by its name. */
public final class Governments {
    /** Words that stand beside a country's name when the state itself is meant. */
    private static final Pattern OF_STATE = Pattern.compile("\\b(the|of|de|del|di|da|der|van|d|la|and|republic|rep"
            + "|republik|republique|republica|repubblica|bundesrepublik|bundesrepub|federal|fed|federative|kingdom"
            + "|koninkrijk|konigreich|royaume|reino|grand|duchy|commonwealth|confederation|state|staat|etat|peoples|people s"
            + "|governments?|govt|gov|sovereign|treasury|tsy|international|intl|bonds?|notes?|bills?|n b|strips?|oat|tips|frn"
            + "|inflation|index|indexed|linked|i l|green)\\b");

    /** Adjectives, and the names and tickers of states' own bonds. */
    private static final Map<String, Pattern> OWN_WORDS = new TreeMap<>();

    static {
        own("AT", "austrian|oesterreich", "ragb");
        own("AU", "australian", "acgb");
        own("BE", "belgian", "bgb|olo|obligations? lineaires?");
        own("CA", "canadian", "");
        own("CH", "swiss", "schweizerische eidgenossenschaft");
        own("CZ", "czech", "czgb");
        own(
                "DE",
                "german",
                "bund|bunds|dbri?|obl|bko|bobl|bundes(anleihen?|obligation(en)?|schatzanweisung(en)?|republik)");
        own("DK", "danish", "dgb");
        own("ES", "spanish", "spgb|(bonos|obligaciones)( y oblig\\w*)? del estado|letras del tesoro|tesoro publico");
        own("FI", "finnish", "rfgb");
        own("FR", "french|francaise?", "frtr|oati?|oatei|btan|btf|obligations? assimilables? du tresor");
        own(
                "GB",
                "british",
                "ukti?|(uk |conv |united kingdom )?gilts?|(uk|hm) treasury|united kingdom of great britain.*");
        own("GR", "hellenic|greek", "ggb");
        own("IE", "irish", "");
        own(
                "IT",
                "italian|italiana",
                "btps?|btpei|bots?|cct(s|eu)?|ctz|buoni (poliennali|ordinari|del tesoro).*"
                        + "|certificati di credito del tesoro.*");
        own("JP", "japanese", "jgb");
        own("NL", "dutch|nederlanden", "nether|dsl");
        own("NO", "norwegian", "");
        own("PL", "polish", "polgb");
        own("PT", "portuguese|portuguesa", "pgb|obrigacoes do tesouro");
        own("SE", "swedish", "");
        own("SK", "slovak", "");
        own("US", "", "ust");
    }

    /** The ECB, and the banks and bodies of articles 117(2) and 118 of the Capital Requirements Regulation. */
    private static final Pattern SUPRANATIONAL = Pattern.compile(
            "(the )?(eib|eif|ibrd|ifc|ida|iadb|adb|afdb|ebrd|aiib|ceb"
                    + "|nib|efsf|esm|eu|ecb|imf|bis|iffim|euratom|world bank|european (union|community|central bank|atomic energy.*"
                    + "|invest\\w* (bank|bk|fund)|(bank|bk) (for )?recon.*|fin\\w* stab.*|stab\\w* mech\\w*)|europaische (union|investitionsbank)"
                    + "|union europeenne|banque europeenne d investissement|(international|intl) ((bank|bk) (for )?recon.*|fin\\w* corp\\w*"
                    + "|dev\\w* assoc\\w*|monetary fund|fin\\w* fac\\w* for imm.*)|(inter ?american|asian|african|caribbean|islamic)"
                    + " dev\\w* (bank|bk)|nordic invest\\w* (bank|bk)|council of europe.*|asian infra\\w* inv.*"
                    + "|bank for international settlements|multilateral investment guarantee agency)( (bill|bonds?|eib|ibrd|efsf|esm))?");

    /** Supranational issuers that those articles do not list. */
    private static final Pattern UNLISTED = Pattern.compile(
            "\\b(eurofima|andina|caf|central american|black sea|new development|export import|afrexim|west african)\\b");

    private static final Pattern US_TREASURY = Pattern.compile("'?(US912[0-9A-Z]{6}\\d|912[0-9A-Z]{6})'?");

    private Governments() {}

    private static void own(String country, String adjectives, String bonds) {
        OWN_WORDS.put(country, Pattern.compile("(?<adjective>" + adjectives + ")|" + bonds));
    }

    /** The ISO code of the state that an issuer's name stands for, or null. "Italy Works" is not Italy. */
    public static @Nullable String stateOf(String issuer) {
        String words = Cells.words(issuer);
        String rest = Cells.words(
                OF_STATE.matcher(words.replace("united kingdom", "uk")).replaceAll(" "));
        for (Map.Entry<String, Pattern> own : OWN_WORDS.entrySet()) {
            Matcher whole = own.getValue().matcher(words);
            if (!words.isEmpty() && whole.matches() && whole.group("adjective") == null) {
                return own.getKey();
            }
            if (!rest.isEmpty()
                    && !rest.equals(words)
                    && own.getValue().matcher(rest).matches()) {
                return own.getKey();
            }
        }
        return Countries.of(rest);
    }

    /** Whether an ISIN or a CUSIP, which may be in quotes, is one of the US Treasury's. */
    public static boolean isUsTreasury(String id) {
        return US_TREASURY.matcher(id).matches();
    }

    public static boolean isSupranational(String issuer) {
        return SUPRANATIONAL.matcher(Cells.words(issuer)).matches();
    }

    /** Whether an issuer that a file calls supranational is known not to be exempt. */
    public static boolean isUnlistedSupranational(String issuer) {
        return UNLISTED.matcher(Cells.words(issuer)).find();
    }
}
