package dev.headroom.quant.market;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TextValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The curve that a quote belongs to: the risk-free one, a rating's, the real one, or a state's, as {@code sovereign:IT}.
 * They are ordered in that way. There is one instance of each.
 */
public final class CurveName implements Comparable<CurveName>, TextValue {
    public static final CurveName RISK_FREE = new CurveName("risk-free", 0);
    public static final CurveName AAA = rated(Rating.AAA);
    public static final CurveName AA = rated(Rating.AA);
    public static final CurveName A = rated(Rating.A);
    public static final CurveName BBB = rated(Rating.BBB);
    public static final CurveName BB = rated(Rating.BB);
    public static final CurveName B = rated(Rating.B);
    public static final CurveName CCC = rated(Rating.CCC);
    public static final CurveName CC = rated(Rating.CC);

    /** The risk-free rates of amounts that grow with a price index. */
    public static final CurveName REAL = new CurveName("real", Rating.SCALE.size() + 1);

    /** The ratings' curves, in the order of {@link Rating#SCALE}. */
    public static final List<CurveName> RATED = List.of(AAA, AA, A, BBB, BB, B, CCC, CC);

    private static final List<CurveName> FIXED = List.of(RISK_FREE, AAA, AA, A, BBB, BB, B, CCC, CC, REAL);
    private static final String SOVEREIGN = "sovereign:";
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
    private static final Map<String, CurveName> SOVEREIGNS = new ConcurrentHashMap<>();

    private final String label;
    private final int rank;

    private CurveName(String label, int rank) {
        this.label = label;
        this.rank = rank;
    }

    private static CurveName rated(Rating rating) {
        return new CurveName(rating.name(), 1 + rating.index());
    }

    /** The curve of a rating of {@link Rating#SCALE}. */
    public static CurveName of(Rating rating) {
        return RATED.get(rating.index());
    }

    /** The spreads of the state with this two-letter ISO code. */
    public static CurveName sovereign(String country) {
        String code = country.strip().toUpperCase(Locale.ROOT);
        BadInputException.require(
                COUNTRIES.contains(code),
                "'%s%s' names no country; use its two-letter ISO code, as in sovereign:IT, sovereign:GB or sovereign:GR",
                SOVEREIGN,
                country);
        return SOVEREIGNS.computeIfAbsent(code, unused -> new CurveName(SOVEREIGN + code, REAL.rank + 1));
    }

    /** The curve with this label, in any letter case. */
    public static CurveName parse(String text) {
        return find(text)
                .orElseThrow(() -> new BadInputException("'" + text + "' is not one of "
                        + FIXED.stream().map(CurveName::toString).collect(Collectors.joining(", "))
                        + ", or a state's such as sovereign:IT"));
    }

    /** The same; empty for a text that does not look like a curve's label. */
    public static Optional<CurveName> find(String text) {
        String wanted = text.strip();
        if (wanted.regionMatches(true, 0, SOVEREIGN, 0, SOVEREIGN.length())) {
            return Optional.of(sovereign(wanted.substring(SOVEREIGN.length())));
        }
        for (CurveName curve : FIXED) {
            if (curve.label.equalsIgnoreCase(wanted)) {
                return Optional.of(curve);
            }
        }
        return Optional.empty();
    }

    public boolean isRated() {
        return rank > RISK_FREE.rank && rank < REAL.rank;
    }

    public boolean isSovereign() {
        return rank > REAL.rank;
    }

    /** Whether it is a spread over the risk-free curve, rather than a curve of rates. */
    public boolean isSpread() {
        return isRated() || isSovereign();
    }

    /** The rating of the bonds on this curve; {@code GOV} unless it is a rating's. */
    public Rating rating() {
        return isRated() ? Rating.SCALE.get(rank - 1) : Rating.GOV;
    }

    /** The ISO code of a sovereign curve's state; empty for any other curve. */
    public String country() {
        return isSovereign() ? label.substring(SOVEREIGN.length()) : "";
    }

    @Override
    public int compareTo(CurveName other) {
        return rank == other.rank && this != other ? label.compareTo(other.label) : rank - other.rank;
    }

    @Override
    public String toString() {
        return label;
    }
}
