package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.discounting.PublishedCurve;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An undertaking's solvency on one date, four ways. Amounts are in its currency.
 *
 * @param notGiven the parts that the undertaking leaves out; their figures are absent, and count as zero
 * @param headline the key in {@link #variants} of the figures that limits watch: the chosen method under the rules in force
 * @param internalModel with Headroom's model in place of the market module; absent without the history for one
 * @param curves of the undertaking's currency and those of its liabilities
 * @param change the path from the last date's headline ratio; only a stream has one
 */
public record SolvencyPosition(
        LocalDate date,
        String name,
        String currency,
        List<String> notGiven,
        List<String> warnings,
        String headline,
        UnderBothRules standardFormula,
        @Nullable UnderBothRules internalModel,
        CurvesByRules curves,
        Provenance trace,
        @Nullable RatioPath change) {
    public record UnderBothRules(SolvencyFigures current, SolvencyFigures from2027) {}

    /** The liabilities' curves by currency. */
    public record CurvesByRules(Map<String, PublishedCurve> current, Map<String, PublishedCurve> from2027) {}

    /** What the position was computed from; the first four are fingerprints. */
    public record Provenance(
            String parameters,
            String undertaking,
            String portfolioVersion,
            String settings,
            long seed,
            String programVersion) {}

    /** The variants that there are, by their paths in JSON, such as {@code standardFormula.current}. */
    public Map<String, SolvencyFigures> variants() {
        Map<String, SolvencyFigures> variants = new LinkedHashMap<>();
        variants.put("standardFormula.current", standardFormula.current());
        variants.put("standardFormula.from2027", standardFormula.from2027());
        if (internalModel != null) {
            variants.put("internalModel.current", internalModel.current());
            variants.put("internalModel.from2027", internalModel.from2027());
        }
        return variants;
    }

    /** The figures that {@link #headline} names. */
    public SolvencyFigures inForce() {
        return Objects.requireNonNull(variants().get(headline));
    }

    /** This position with the path to it from that of an earlier date. */
    public SolvencyPosition after(SolvencyPosition earlier) {
        return new SolvencyPosition(
                date,
                name,
                currency,
                notGiven,
                warnings,
                headline,
                standardFormula,
                internalModel,
                curves,
                trace,
                RatioPath.between(earlier, this).orElse(null));
    }
}
