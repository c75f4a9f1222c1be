package dev.headroom.quant.capital.monitoring;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a portfolio's earlier VaRs have turned out, up to its latest date.
 *
 * <p>A VaR is scored by the first figure on or after the end of its horizon. A second figure for that date scores it
 * again in place of the first, so a revised market counts once.
 *
 * @param settledTo the date before the latest; VaRs that were due by then are no longer needed
 * @param settled the totals on that date
 * @param scores the totals now
 * @param exceptions the VaRs that the latest date found to be exceeded
 */
public record VarScorecard(
        @Nullable LocalDate settledTo,
        List<Score> settled,
        @Nullable LocalDate asOf,
        List<Score> scores,
        List<Breach> exceptions) {
    public static final VarScorecard EMPTY = new VarScorecard(null, List.of(), null, List.of(), List.of());

    /** A share of net assets below which an excess is rounding, as where a portfolio has no risk. */
    private static final double ROUNDING = 1e-6;

    private static final Comparator<Score> LEVEL =
            Comparator.comparingInt(Score::horizonMonths).thenComparingDouble(Score::confidence);

    /** How many VaRs of one horizon and confidence have been scored, and how many of them were exceeded. */
    public record Score(int horizonMonths, double confidence, int scored, int exceptions) {
        private Score plus(Score other) {
            return new Score(horizonMonths, confidence, scored + other.scored, exceptions + other.exceptions);
        }
    }

    /** The VaR of an earlier date, and the larger loss that followed. */
    public record Breach(LocalDate asOf, int horizonMonths, double confidence, double valueAtRisk, double loss) {}

    public VarScorecard {
        settled = List.copyOf(settled);
        scores = List.copyOf(scores);
        exceptions = List.copyOf(exceptions);
    }

    /** Whether a loss is an exception to the VaR of a book. */
    public static boolean exceeds(double loss, double valueAtRisk, FrozenBook book) {
        return loss - valueAtRisk > ROUNDING * Math.max(Math.abs(book.value()), 1);
    }

    /** The scorecard without what its latest date scored. Those VaRs are then due again. */
    public VarScorecard withoutLatest() {
        return new VarScorecard(settledTo, settled, settledTo, settled, List.of());
    }

    /**
     * The scorecard after a figure on this market; unchanged if that is older than the latest.
     *
     * @param open earlier VaRs in any order, of which those that have fallen due are scored
     */
    public VarScorecard next(PricingMarket market, List<OpenVar> open) {
        LocalDate date = market.asOf();
        if (asOf != null && date.isBefore(asOf)) {
            return this;
        }
        boolean revised = date.equals(asOf);
        LocalDate since = revised ? settledTo : asOf;
        List<Score> before = revised ? settled : scores;
        Map<Score, Score> totals = new TreeMap<>(LEVEL);
        before.forEach(score -> totals.put(score, score));
        List<Breach> found = new ArrayList<>();
        for (OpenVar earlier : open) {
            OptionalDouble seen = isDue(earlier, since, date) ? earlier.book().lossOn(market) : OptionalDouble.empty();
            if (seen.isPresent()) {
                double loss = seen.getAsDouble();
                for (Figure.ValueAtRisk risk : earlier.valueAtRisk()) {
                    boolean exceeded = exceeds(loss, risk.amount(), earlier.book());
                    Score score = new Score(risk.horizonMonths(), risk.confidence(), 1, exceeded ? 1 : 0);
                    totals.merge(score, score, Score::plus);
                    if (exceeded) {
                        found.add(new Breach(
                                earlier.asOf(), risk.horizonMonths(), risk.confidence(), risk.amount(), loss));
                    }
                }
            }
        }
        found.sort(Comparator.comparing(Breach::asOf)
                .thenComparingInt(Breach::horizonMonths)
                .thenComparingDouble(Breach::confidence));
        return new VarScorecard(since, before, date, List.copyOf(totals.values()), found);
    }

    private static boolean isDue(OpenVar earlier, @Nullable LocalDate since, LocalDate date) {
        return (since == null || earlier.due().isAfter(since))
                && !earlier.due().isAfter(date)
                && OpenVar.isTimely(date, earlier.due(), earlier.horizonMonths());
    }
}
