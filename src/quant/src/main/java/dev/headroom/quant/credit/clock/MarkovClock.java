package dev.headroom.quant.credit.clock;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.credit.CreditModel;
import dev.headroom.quant.credit.CreditSettings;
import dev.headroom.quant.credit.MigrationMatrix;
import dev.headroom.quant.credit.RatingGenerator;
import dev.headroom.quant.credit.Spectrum;
import dev.headroom.quant.curve.DatedSpreads;
import dev.headroom.quant.curve.Spread;
import dev.headroom.quant.filtering.CirFilter;
import dev.headroom.quant.filtering.ParticleFilter;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.model.NamedValues;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * Rating migration on a stochastic clock (Martino; Ahlin).
 *
 * <pre>P(s, t) = exp(Λ ∫ₛᵗ λ du),   dλ = κ (θ - λ) dt + σ √λ dW</pre>
 *
 * <p>The intensity λ is hidden, and filtered from spreads. Parameters are estimated on the quotes up to the latest
 * calendar date, and the filter runs through the whole history with them. A checkpoint holds the parameters and the
 * filter as it stood before the latest date, so a new or revised snapshot costs two steps at most.
 */
public final class MarkovClock implements CreditModel {
    /** Until a calendar date has this many dates behind it, every new date is a refit. */
    private static final int FEWEST_DATES = 12;

    /** With less history than this, in years, the real-world parameters owe much to their prior. */
    private static final double SHORT_HISTORY = 2.9;

    @Override
    public String name() {
        return "markov-clock";
    }

    @Override
    public Optional<Calibration> calibrate(
            List<DatedSpreads> history, LocalDate asOf, CreditSettings settings, long seed, NamedValues checkpoint) {
        boolean fixed = settings.estimator() == CreditSettings.Estimator.FIXED;
        if (history.isEmpty() && !fixed) {
            return Optional.empty();
        }
        RatingGenerator generator = RatingGenerator.of(MigrationMatrix.MOODYS);
        NamedValues structure = NamedValues.EMPTY
                .with("generator", generator.flattened())
                .with("migration", settings.migration().toString());
        NamedValues report = NamedValues.EMPTY
                .with("estimator", settings.estimator().toString())
                .with("generatorRepair", generator.distanceFrom(MigrationMatrix.MOODYS));
        if (history.isEmpty()) {
            return Optional.of(withoutQuotes(
                    given(settings), widening(0, Rating.BBB, settings).addTo(structure), report));
        }

        Spectrum spectrum = generator.spectrum();
        HistoryDigest digest = new HistoryDigest(history, Program.VERSION + Fingerprint.of(settings), seed);
        List<DatedSpreads> sample =
                fixed ? List.of() : sample(history, settings.refit().latest(asOf));
        String sampleDigest = digest.ofFirst(sample.size());
        boolean sameSample = sampleDigest.equals(checkpoint.labels().get("sample"));
        Estimate estimate = sameSample ? Estimate.from(checkpoint) : estimate(sample, spectrum, settings);
        int done = Track.datesIn(checkpoint);
        boolean resumable = sameSample
                && done < history.size()
                && digest.ofFirst(done).equals(checkpoint.labels().get("history"));
        Track track = resumable ? new Track(checkpoint) : new Track();

        ClockParameters parameters = estimate.parameters();
        Panel panel = new Panel(history.subList(track.dates(), history.size()));
        SpreadTable table = new SpreadTable(spectrum, parameters, panel);
        CirFilter filter = new ParticleFilter(parameters.process());
        int last = panel.rows().size() - 1;
        for (Panel.Row row : panel.rows().subList(0, last)) {
            track.advance(row, table, parameters.noise(), filter, seed);
        }
        NamedValues next = track.addTo(estimate.addTo(NamedValues.EMPTY))
                .with("sample", sampleDigest)
                .with("history", digest.ofFirst(track.dates()));
        Track.Step step = track.advance(panel.rows().get(last), table, parameters.noise(), filter, seed);

        List<String> warnings = warnings(step, history.get(history.size() - 1).date());
        if (!fixed) {
            LocalDate fitted = sample.get(sample.size() - 1).date();
            report = estimate.describe(report).with("fittedTo", fitted.toString());
            warnings.addAll(warnings(estimate, sample.get(0).date(), fitted, settings));
        }
        Widening widening = widening(estimate.widening(), track.worstRating(), settings);
        ModelFit fit = new ModelFit(
                name(), widening.addTo(parameters.addTo(structure)), track.state(), track.describe(report), warnings);
        return Optional.of(new Calibration(fit, next, step.outliers()));
    }

    @Override
    public CreditDynamics dynamics(ModelFit fit) {
        return new ClockDynamics(fit);
    }

    private Calibration withoutQuotes(ClockParameters parameters, NamedValues structure, NamedValues report) {
        double mean = parameters.process().mean();
        String warning =
                "The market has no credit quotes: spreads are those of credit.parameters at the mean intensity";
        return new Calibration(
                new ModelFit(
                        name(), parameters.addTo(structure), ClockDynamics.state(mean, mean), report, List.of(warning)),
                NamedValues.EMPTY,
                List.of());
    }

    private static List<DatedSpreads> sample(List<DatedSpreads> history, LocalDate calendarDate) {
        int dates = history.size();
        while (dates > 0 && history.get(dates - 1).date().isAfter(calendarDate)) {
            dates--;
        }
        return dates < FEWEST_DATES ? history : history.subList(0, dates);
    }

    private static Estimate estimate(List<DatedSpreads> sample, Spectrum spectrum, CreditSettings settings) {
        return switch (settings.estimator()) {
            case LIKELIHOOD -> new LikelihoodEstimator(spectrum, settings, sample).estimate();
            case FIXED -> new Estimate(given(settings), 0, true, 0);
        };
    }

    private static Widening widening(double estimated, Rating worst, CreditSettings settings) {
        return new Widening(Objects.requireNonNullElse(settings.wideningVolatility(), estimated), worst);
    }

    private static ClockParameters given(CreditSettings settings) {
        return ClockParameters.of(Objects.requireNonNull(settings.parameters()), settings.recovery());
    }

    private static List<String> warnings(Track.Step step, LocalDate date) {
        List<String> warnings = new ArrayList<>();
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
        return warnings;
    }

    private static List<String> warnings(Estimate estimate, LocalDate first, LocalDate last, CreditSettings settings) {
        List<String> warnings = new ArrayList<>();
        if (!estimate.converged()) {
            warnings.add("The credit fit to " + last + " did not converge in " + estimate.evaluations()
                    + " evaluations; the best parameters found are used");
        }
        if (Panel.years(first, last) < SHORT_HISTORY) {
            warnings.add("The credit fit has under three years of quotes, from " + first
                    + ", so its real-world parameters lean on their prior");
        }
        if (settings.parameters() != null) {
            warnings.add("credit.parameters is not used unless credit.estimator is fixed");
        }
        return warnings;
    }
}
