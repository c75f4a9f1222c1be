package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.FitStatistics;
import dev.headroom.quant.models.credit.ResidualDiagnostics;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.filtering.Belief;
import dev.headroom.quant.numerics.filtering.CirFilter;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The filter's way through a history at one set of parameters: all that it must remember to take the next date. */
final class FilterState {
    /** The most time, in years, that one date stands for in the mean intensity. */
    private static final double LONGEST_WEIGHT = 31 / 365.0;

    private final FitStatistics statistics;
    private final ResidualDiagnostics diagnostics;
    private @Nullable Belief belief;
    private LocalDate date = LocalDate.EPOCH;
    private int dates;
    private int outliers;
    private double logLikelihood;
    private double time;
    private double clock;

    /** What was unusual about one date. */
    record Step(List<Spread> outliers, boolean jumped) {}

    FilterState() {
        statistics = new FitStatistics();
        diagnostics = new ResidualDiagnostics();
    }

    /** Goes on from {@link #addTo}. */
    FilterState(NamedValues checkpoint) {
        statistics = new FitStatistics(checkpoint.vector("statistics"));
        diagnostics = new ResidualDiagnostics(checkpoint.vector("residuals"));
        dates = datesIn(checkpoint);
        if (checkpoint.vectors().containsKey("states")) {
            belief = new Belief(checkpoint.vector("states"), checkpoint.vector("weights"));
        }
        date = LocalDate.parse(checkpoint.label("date"));
        outliers = (int) checkpoint.number("outliers");
        logLikelihood = checkpoint.number("logLikelihood");
        time = checkpoint.number("time");
        clock = checkpoint.number("clock");
    }

    static int datesIn(NamedValues checkpoint) {
        return checkpoint.numbers().getOrDefault("dates", 0.0).intValue();
    }

    NamedValues addTo(NamedValues checkpoint) {
        NamedValues values = checkpoint
                .with("statistics", statistics.toArray())
                .with("residuals", diagnostics.toArray())
                .with("dates", dates)
                .with("date", date.toString())
                .with("outliers", outliers)
                .with("logLikelihood", logLikelihood)
                .with("time", time)
                .with("clock", clock);
        return belief == null ? values : values.with("states", belief.states()).with("weights", belief.weights());
    }

    int dates() {
        return dates;
    }

    Rating worstRating() {
        return statistics.worstRating();
    }

    /** Takes the next date. Quotes that are not fitted only add to their rating's statistics. */
    Step advance(
            QuotePanel.Row row,
            Predicate<Spread> fitted,
            SpreadTable table,
            double noise,
            CirFilter filter,
            long seed) {
        dates++;
        OutlierScreen screen = OutlierScreen.of(row.only(fitted), table, noise);
        if (screen.kept().columns().length == 0) {
            return new Step(List.of(), false);
        }
        LocalDate next = row.quotes().date();
        double years = Years.between(date, next);
        CirFilter.Update update = filter.update(
                belief,
                years,
                table.observation(screen.kept()),
                RandomStreams.of(seed, "credit filter", next.toEpochDay()));
        double intensity = update.belief().mean();
        double[] residuals = table.residuals(row, intensity);
        for (int i = 0; i < residuals.length; i++) {
            Spread quote = row.quotes().spreads().get(i);
            if (!screen.outliers().contains(quote)) {
                statistics.add(quote.rating(), quote.spread(), residuals[i], fitted.test(quote));
                diagnostics.add(quote, residuals[i]);
            }
        }
        double weight = belief == null ? 1 / 365.0 : Math.min(years, LONGEST_WEIGHT);
        time += weight;
        clock += weight * intensity;
        logLikelihood += update.logEvidence();
        outliers += screen.outliers().size();
        belief = update.belief();
        date = next;
        return new Step(screen.outliers(), update.jumped());
    }

    /** The filtered intensity, and its mean over time so far. */
    NamedValues state() {
        return ClockDynamics.state(Objects.requireNonNull(belief).mean(), clock / time);
    }

    NamedValues describe(NamedValues report) {
        Belief latest = Objects.requireNonNull(belief);
        return statistics
                .describe(diagnostics.describe(report))
                .with("logLikelihood", logLikelihood)
                .with("effectiveSampleSize", latest.effectiveSampleSize())
                .with("intensityDeviation", Math.sqrt(latest.variance()))
                .with("dates", dates)
                .with("outliers", outliers);
    }
}
