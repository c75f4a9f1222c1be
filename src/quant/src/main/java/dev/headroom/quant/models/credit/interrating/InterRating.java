package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.RepairedMatrix;
import dev.headroom.quant.models.credit.SpreadHistories;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Lognormal forward spreads between neighbouring ratings (Lopes, chapter 5).
 *
 * <pre>forward spread of rating i = Σ gaps down to i,   d ln gap = Σₖ shapeₖ dgₖ</pre>
 *
 * <p>The {@link GapFactors} g come from one principal component analysis of all the gaps, made afresh for every date,
 * so the model keeps no checkpoint. Ratings move by the one-year matrix, and each has its own recovery.
 */
public final class InterRating implements CreditModel {
    @Override
    public String name() {
        return "inter-rating";
    }

    @Override
    public Optional<Calibration> calibrate(
            List<DatedSpreads> history, LocalDate asOf, CreditSettings settings, long seed, NamedValues checkpoint) {
        if (history.isEmpty()) {
            return Optional.empty();
        }
        GapHistory gaps = new GapHistory(SpreadHistories.calibrated(history, settings), settings);
        GapFactors.Estimate estimate = GapFactors.estimate(gaps.logs());
        RepairedMatrix repaired = RepairedMatrix.of(settings);
        double[] today = gaps.logs().lastEntry().getValue();
        NamedValues parameters = estimate.factors()
                .addTo(NamedValues.EMPTY)
                .with("quotedRatings", gaps.ratings().stream().map(Rating::name).collect(Collectors.joining(",")))
                .with("periodEnds", gaps.ends())
                .with("recovery", settings.recovery())
                .with(
                        "recoveries",
                        Rating.SCALE.stream().mapToDouble(settings::recoveryOf).toArray())
                .with("matrix", oneYear(repaired))
                .with("generator", repaired.generator().flattened())
                .with("migration", settings.migration().toString());
        NamedValues state = NamedValues.EMPTY
                .with("forwardGaps", Arrays.stream(today).map(Math::exp).toArray())
                .with("marketPriceOfRisk", estimate.factors().pricesOfRisk(today));
        NamedValues report = repaired.describe(NamedValues.EMPTY)
                .with("monthlyEigenvalues", estimate.eigenvalues())
                .with("explainedVariance", estimate.explained())
                .with("months", gaps.logs().size())
                .with("flooredGaps", gaps.floored());
        List<String> warnings = new ArrayList<>(repaired.warnings());
        if (!gaps.flooredToday().isEmpty()) {
            warnings.add("Forward spreads cross or nearly touch (" + String.join(", ", gaps.flooredToday())
                    + "); the model floors the gap");
        }
        if (settings.estimator() != CreditSettings.DEFAULTS.estimator() || settings.parameters() != null) {
            warnings.add("credit.estimator and credit.parameters are not used by the inter-rating model");
        }
        ModelFit fit = new ModelFit(name(), parameters, state, report, warnings);
        return Optional.of(new Calibration(fit, NamedValues.EMPTY, List.of()));
    }

    @Override
    public CreditDynamics dynamics(ModelFit fit) {
        return new InterRatingDynamics(fit);
    }

    /** The matrix's rows in turn; one that it lacks comes from the generator. */
    private static double[] oneYear(RepairedMatrix repaired) {
        double[][] given = repaired.matrix().toArray();
        double[][] generated = repaired.generator().transitions(1);
        return Rating.SCALE.stream()
                .map(rating -> (repaired.matrix().has(rating.index()) ? given : generated)[rating.index()])
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
