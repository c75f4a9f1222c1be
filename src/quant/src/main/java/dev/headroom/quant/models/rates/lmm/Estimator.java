package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.lmm.ForwardHistory.Change;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The steps from history to parameters that both estimators take: shift, components, then market price of risk. */
abstract class Estimator {
    /** The least room between the lowest forward and minus the shift. */
    static final double LEAST_ROOM = 0.001;

    /** Forwards whose logarithms move by less than this are standing still. */
    private static final double STILL = 1e-10;

    /**
     * What an estimator fixes in advance.
     *
     * @param room kept between the lowest forward and minus the shift, unless the shift is set
     */
    record Design(int firstForward, int tailDegrees, int windowMonths, double shift, double room) {}

    private final Design design;

    Estimator(Design design) {
        this.design = design;
    }

    /** The covariance of one month's changes in the log shifted forwards. */
    abstract double[][] monthlyCovariance(List<Change> changes, double[] today, double shift);

    /** A component with its market price of risk, given today's risk-neutral drift of its score. */
    abstract Factor priced(double[] shape, double volatility, Regression regression, double riskNeutralDrift);

    /** The correlation of one month's shock with the next, given the first component. */
    abstract double persistence(List<Change> changes, double[] level);

    /** The warning for a history in which no rate ever moves, unless the estimator refuses it. */
    abstract String withoutMoves();

    final ModelFit fit(List<DatedCurve> monthEnds, RatesSettings settings) {
        List<String> warnings = new ArrayList<>();
        ForwardHistory history = new ForwardHistory(
                monthEnds,
                design.firstForward(),
                Objects.requireNonNullElse(settings.windowMonths(), design.windowMonths()));
        double shift = shift(history.lowestForward(), settings, warnings);
        List<Change> changes = history.changes(shift);
        if (changes.stream().allMatch(change -> Vectors.dot(change.move(), change.move()) < STILL * STILL)) {
            warnings.add(withoutMoves());
        }
        double[] today = history.latest(shift);
        PrincipalComponents components =
                PrincipalComponents.of(monthlyCovariance(changes, today, shift), ForwardPaths.FACTORS);
        LmmParameters parameters = new LmmParameters(
                shift,
                design.firstForward(),
                design.tailDegrees(),
                persistence(changes, components.shapes().get(0)),
                factors(components, changes, today, shift));
        double[] prices = parameters.factors().stream()
                .mapToDouble(factor -> factor.premium(today) / factor.volatility())
                .toArray();
        return new ModelFit(
                LiborMarketModel.NAME,
                parameters.toValues().with("estimator", settings.estimator().toString()),
                NamedValues.EMPTY.with("marketPriceOfRisk", prices),
                NamedValues.EMPTY
                        .with("monthlyEigenvalues", components.eigenvalues())
                        .with("explainedVariance", components.explained())
                        .with("observations", changes.size() + 1),
                warnings);
    }

    private double shift(double lowest, RatesSettings settings, List<String> warnings) {
        double wanted = Objects.requireNonNullElse(settings.shift(), design.shift());
        double needed = (settings.shift() == null ? design.room() : LEAST_ROOM) - lowest;
        BadInputException.require(
                needed <= RatesSettings.WIDEST_SHIFT,
                "the risk-free quotes imply a one-year forward rate of %.1f%%, which no shift covers;"
                        + " check the quotes and their units",
                100 * lowest);
        if (needed > wanted) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The rate model's shift is widened from %.2f%% to %.2f%%, as a forward rate fell to %.2f%%",
                    100 * wanted,
                    100 * needed,
                    100 * lowest));
        }
        return Math.max(wanted, needed);
    }

    private List<Factor> factors(PrincipalComponents components, List<Change> changes, double[] today, double shift) {
        List<Factor> unpriced = new ArrayList<>();
        for (int k = 0; k < components.shapes().size(); k++) {
            unpriced.add(new Factor(
                    components.shapes().get(k), Math.sqrt(12 * components.eigenvalues()[k]), 0, 0));
        }
        double[][] loadings = LmmParameters.loadings(unpriced);
        List<double[]> drifts = changes.stream()
                .map(change -> Regression.riskNeutralDrift(change.start(), loadings, shift))
                .toList();
        double[] driftToday = Regression.riskNeutralDrift(today, loadings, shift);
        return unpriced.stream()
                .map(factor -> priced(
                        factor.shape(),
                        factor.volatility(),
                        Regression.of(factor.shape(), changes, drifts),
                        Vectors.dot(factor.shape(), driftToday)))
                .toList();
    }

    /** Adds a multiple of a vector's outer product with itself, keeping the sum exactly symmetric. */
    static void addOuter(double weight, double[] vector, double[][] sum) {
        for (int i = 0; i < vector.length; i++) {
            double[] row = sum[i];
            double entry = vector[i];
            for (int j = 0; j < vector.length; j++) {
                row[j] += weight * (entry * vector[j]);
            }
        }
    }
}
