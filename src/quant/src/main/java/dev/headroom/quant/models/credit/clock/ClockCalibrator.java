package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.CreditModel.Calibration;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.CreditSettings.Estimator;
import dev.headroom.quant.models.credit.RepairedMatrix;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.CirFilter;
import dev.headroom.quant.numerics.filtering.GridFilter;
import dev.headroom.quant.numerics.filtering.ParticleFilter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * One calibration of the rating-clock model.
 *
 * <p>Parameters are estimated on the sample, the quotes up to the latest calendar date, and the filter runs through
 * the whole history with them. A checkpoint holds the parameters and the filter as it stood before the latest date, so
 * a new or revised snapshot costs two steps at most.
 */
final class ClockCalibrator {
    /** Until a calendar date has this many dates behind it, every new date is a refit. */
    private static final int FEWEST_DATES = 12;

    /** With less history than this, in years, the real-world parameters owe much to their prior. */
    private static final double SHORT_HISTORY = 2.9;

    /** With less history than this, in years, the built-in calibration stands in for the likelihood's. */
    private static final double LEAST_HISTORY = 0.9;

    private final CreditSettings settings;
    private final long seed;
    private final RepairedMatrix matrix;
    private final Spectrum spectrum;
    private final List<String> warnings;
    private NamedValues report;

    ClockCalibrator(CreditSettings settings, long seed) {
        this.settings = settings;
        this.seed = seed;
        matrix = RepairedMatrix.of(settings);
        spectrum = matrix.generator().spectrum();
        report = matrix.describe(NamedValues.EMPTY)
                .with("estimator", settings.estimator().toString());
        warnings = new ArrayList<>(matrix.warnings());
        if (settings.parameters() != null && settings.estimator() != Estimator.FIXED) {
            warnings.add("credit.parameters is not used unless credit.estimator is fixed");
        }
        if (!settings.recoveryByRating().isEmpty()) {
            warnings.add("credit.recoveryByRating is not used by markov-clock, whose prices assume one recovery");
        }
    }

    /** Fixed parameters at the stationary mean. */
    Calibration withoutQuotes() {
        ClockEstimate estimate = estimate(List.of());
        double mean = estimate.parameters().process().mean();
        warnings.add(
                settings.estimator() == Estimator.FIXED
                        ? "The market has no credit quotes: spreads are those of credit.parameters at the mean intensity"
                        : "The market has no credit quotes, so spread moves and migration are those of the built-in calibration to US and Australian spreads");
        return new Calibration(
                fit(estimate, Rating.BBB, ClockDynamics.state(mean, mean)), NamedValues.EMPTY, List.of());
    }

    Calibration calibrate(List<DatedSpreads> history, LocalDate asOf, NamedValues checkpoint) {
        HistoryDigest digest = new HistoryDigest(history, Program.VERSION + Fingerprint.of(settings), seed);
        List<DatedSpreads> sample = sample(history, asOf);
        String sampleDigest = digest.ofFirst(sample.size());
        boolean sameSample = sampleDigest.equals(checkpoint.labels().get("sample"));
        ClockEstimate estimate = sameSample ? ClockEstimate.from(checkpoint) : estimate(sample);
        int done = FilterState.datesIn(checkpoint);
        boolean resumable = sameSample
                && done < history.size()
                && digest.ofFirst(done).equals(checkpoint.labels().get("history"));
        FilterState track = resumable ? new FilterState(checkpoint) : new FilterState();

        ClockParameters parameters = estimate.parameters();
        QuotePanel panel = new QuotePanel(history.subList(track.dates(), history.size()));
        SpreadTable table = new SpreadTable(spectrum, parameters, panel.columns());
        CirFilter filter = switch (settings.filter()) {
            case PARTICLE -> new ParticleFilter(parameters.process());
            case GRID -> new GridFilter(parameters.process());
        };
        Predicate<Spread> fitted = settings.estimator() == Estimator.MOMENTS
                ? SpreadSeries.chosen(sample, settings)::holds
                : quote -> settings.calibratesOn(quote.rating());
        int last = panel.rows().size() - 1;
        for (QuotePanel.Row row : panel.rows().subList(0, last)) {
            track.advance(row, fitted, table, parameters.noise(), filter, seed);
        }
        NamedValues next = track.addTo(estimate.addTo(NamedValues.EMPTY))
                .with("sample", sampleDigest)
                .with("history", digest.ofFirst(track.dates()));
        FilterState.Step step = track.advance(panel.rows().get(last), fitted, table, parameters.noise(), filter, seed);

        report = track.describe(report);
        describe(step, history.get(history.size() - 1).date());
        if (!sample.isEmpty()) {
            describe(estimate, sample);
        }
        return new Calibration(fit(estimate, track.worstRating(), track.state()), next, step.outliers());
    }

    private List<DatedSpreads> sample(List<DatedSpreads> history, LocalDate asOf) {
        if (settings.estimator() == Estimator.FIXED || settings.estimator() == Estimator.BUILT_IN) {
            return List.of();
        }
        LocalDate calendarDate = settings.refit().latest(asOf);
        int dates = history.size();
        while (dates > 0 && history.get(dates - 1).date().isAfter(calendarDate)) {
            dates--;
        }
        return dates < FEWEST_DATES ? history : history.subList(0, dates);
    }

    private ClockEstimate estimate(List<DatedSpreads> sample) {
        return switch (settings.estimator()) {
            case LIKELIHOOD ->
                isTooShort(sample) ? builtIn() : new LikelihoodEstimator(spectrum, settings, sample).estimate();
            case BUILT_IN -> builtIn();
            case MOMENTS ->
                MomentEstimator.estimate(spectrum, SpreadSeries.chosen(sample, settings), settings.recovery(), sample);
            case FIXED ->
                new ClockEstimate(
                        ClockParameters.of(Objects.requireNonNull(settings.parameters()), settings.recovery()),
                        ResidualRisk.NONE,
                        true,
                        0);
        };
    }

    private ClockEstimate builtIn() {
        return new ClockEstimate(ClockParameters.builtIn(settings.recovery()), ResidualRisk.NONE, true, 0);
    }

    private boolean isTooShort(List<DatedSpreads> sample) {
        return settings.estimator() == Estimator.LIKELIHOOD
                && Years.between(
                                sample.get(0).date(),
                                sample.get(sample.size() - 1).date())
                        < LEAST_HISTORY;
    }

    private ModelFit fit(ClockEstimate estimate, Rating worstQuoted, NamedValues state) {
        NamedValues parameters = estimate.parameters()
                .addTo(estimate.residual().addTo(NamedValues.EMPTY))
                .with("worstQuotedRating", worstQuoted.name())
                .with("generator", matrix.generator().flattened())
                .with("migration", settings.migration().toString());
        return new ModelFit(MarkovClock.NAME, parameters, state, report, warnings);
    }

    private void describe(FilterState.Step step, LocalDate date) {
        for (Spread outlier : step.outliers()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The %s spread at %.3g years on %s, %.0f bp, is an outlier among that date's quotes and was left"
                            + " out; check the quote",
                    outlier.rating(),
                    outlier.tenor(),
                    date,
                    outlier.spread() * 1e4));
        }
        if (step.jumped()) {
            warnings.add("Credit spreads jumped on " + date + " by more than the model's volatility explains; the"
                    + " intensity follows the new quotes");
        }
    }

    private void describe(ClockEstimate estimate, List<DatedSpreads> sample) {
        LocalDate first = sample.get(0).date();
        LocalDate last = sample.get(sample.size() - 1).date();
        report = estimate.describe(report).with("fittedTo", last.toString());
        if (isTooShort(sample)) {
            report = report.with("estimator", Estimator.BUILT_IN.toString());
            warnings.add(
                    "The credit history from " + first
                            + " is too short to fit, so spread moves and migration are those of the built-in calibration to US and Australian spreads");
            return;
        }
        if (settings.estimator() == Estimator.MOMENTS) {
            SpreadSeries series = SpreadSeries.chosen(sample, settings);
            report = report.with("seriesRating", series.rating().name()).with("seriesTenor", series.tenor());
        }
        if (!estimate.converged()) {
            String fault = settings.estimator() == Estimator.MOMENTS ? "meet its target moments" : "converge";
            warnings.add("The credit fit to " + last + " did not " + fault + " in " + estimate.evaluations()
                    + " evaluations; the best parameters found are used");
        }
        if (Years.between(first, last) < SHORT_HISTORY) {
            warnings.add(
                    "The credit fit has under three years of quotes, from " + first
                            + ", so its real-world parameters are uncertain, and spread moves rest on the built-in calibration");
        }
    }
}
