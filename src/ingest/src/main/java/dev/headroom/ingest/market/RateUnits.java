package dev.headroom.ingest.market;

import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.market.layout.Observation;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Rating;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles the unit of each curve in a table, and asks where the numbers leave it open. */
final class RateUnits {
    /** No market has had a rate below -5%, so a lower number is not a decimal. */
    private static final double LOWEST_DECIMAL = -0.05;

    /** A curve that stays below this could be decimals, in a file that names no unit, or in one that says percent. */
    private static final double SMALL_UNNAMED = 0.6;

    private static final double SMALL_NAMED = 0.2;

    /** Decimals that moved so much from day to day, on average, would be rates that moved by 0.3 points. */
    private static final double LIVELY_DAILY_MOVE = 0.003;

    /** A curve that reaches this could be in basis points. */
    private static final double LARGE = 30;

    private static final double LARGE_INVESTMENT_GRADE_SPREAD = 8;

    private RateUnits() {}

    /** The observations of one table in percent. */
    static List<Observation> toPercent(List<Observation> observations, @Nullable Unit setting, Notes notes) {
        IdentityHashMap<Series, List<Observation>> curveOfSeries = new IdentityHashMap<>();
        Map<String, List<Observation>> curves = new LinkedHashMap<>();
        for (Observation seen : observations) {
            curveOfSeries
                    .computeIfAbsent(
                            seen.series(),
                            series -> curves.computeIfAbsent(
                                    series.curveName()
                                            + Objects.requireNonNullElse(series.unit(), Unit.PERCENT)
                                            + (series.quote() == QuoteKind.SPREAD),
                                    key -> new ArrayList<>()))
                    .add(seen);
        }
        List<Observation> inPercent = new ArrayList<>(observations.size());
        for (List<Observation> curve : curves.values()) {
            List<Observation> bare =
                    curve.stream().filter(seen -> !seen.hasPercentSign()).toList();
            Unit unit = bare.isEmpty() ? Unit.PERCENT : unit(bare, setting, notes);
            curve.forEach(seen -> inPercent.add(seen.from(unit)));
        }
        return inPercent;
    }

    private static Unit unit(List<Observation> curve, @Nullable Unit setting, Notes notes) {
        Series series = curve.get(0).series();
        Unit named = series.unit();
        if (named != null && named != Unit.PERCENT) {
            return named;
        }
        boolean spread = series.quote() == QuoteKind.SPREAD;
        if (named == null && spread && setting == Unit.BP) {
            return Unit.BP;
        }
        Observation highest = curve.stream()
                .max(Comparator.comparingDouble(Observation::value))
                .orElseThrow();
        // A safe state's spread, or a real rate, can stay near zero for good.
        boolean nearZeroIsUsual = named == Unit.PERCENT
                && setting != Unit.DECIMAL
                && (series.curve().isSovereign() || series.curve() == CurveName.REAL);
        boolean small = !nearZeroIsUsual && couldBeDecimals(curve, named);
        double high = spread && series.curve().compareTo(CurveName.BBB) <= 0 ? LARGE_INVESTMENT_GRADE_SPREAD : LARGE;
        // Most of the curve, since one high cell is a matter for the check of cells.
        boolean large = series.curve().rating() != Rating.CCC
                && series.curve().rating() != Rating.CC
                && 2L * curve.stream().filter(seen -> seen.value() > high).count() > curve.size();
        if (!small && !large) {
            return Unit.PERCENT;
        }
        Unit other = small ? Unit.DECIMAL : Unit.BP;
        if (setting == Unit.PERCENT || setting == other) {
            return setting;
        }
        String doubt = highest.cell() + " is the highest rate of its curve, which looks like "
                + (small ? "decimals (0.0425 for 4.25%)" : "basis points (425 for 4.25%)")
                + " rather than percent; set input.unit to " + other + " or percent";
        // Bills, and the spreads of the best ratings, do stay this low for years.
        if (small && named != null && isOftenNearZero(curve)) {
            notes.add("warning: " + doubt + ". It was read as percent");
            return Unit.PERCENT;
        }
        throw new BadInputException(doubt);
    }

    private static boolean isOftenNearZero(List<Observation> curve) {
        Series series = curve.get(0).series();
        return series.quote() == QuoteKind.SPREAD
                ? series.curve().compareTo(CurveName.AA) <= 0
                : curve.stream().allMatch(seen -> seen.series().tenor().years() <= 2);
    }

    private static boolean couldBeDecimals(List<Observation> curve, @Nullable Unit named) {
        DoubleSummaryStatistics range =
                curve.stream().mapToDouble(Observation::value).summaryStatistics();
        boolean allZero = range.getMin() == 0 && range.getMax() == 0;
        if (allZero
                || range.getMin() < LOWEST_DECIMAL
                || range.getMax() >= (named == null ? SMALL_UNNAMED : SMALL_NAMED)) {
            return false;
        }
        Map<Series, Observation> last = new HashMap<>();
        DoubleSummaryStatistics moves = new DoubleSummaryStatistics();
        for (Observation seen :
                curve.stream().sorted(Comparator.comparing(Observation::date)).toList()) {
            Observation before = last.put(seen.series(), seen);
            if (before != null && ChronoUnit.DAYS.between(before.date(), seen.date()) <= 4) {
                moves.accept(Math.abs(seen.value() - before.value()));
            }
        }
        return moves.getCount() < 10 || moves.getAverage() < LIVELY_DAILY_MOVE;
    }
}
