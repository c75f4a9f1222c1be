package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.models.rates.lmm.ForwardHistory.Change;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import java.util.List;

/** Lopes's estimator (section 3.2): the sample covariance of a short window, and least squares as it comes. */
final class PaperEstimator extends Estimator {
    PaperEstimator() {
        super(new Design(1, 0, 30, 0.01, LEAST_ROOM));
    }

    @Override
    double[][] monthlyCovariance(List<Change> changes, double[] today, double shift) {
        double months = 0;
        double squaredMonths = 0;
        double[] total = new double[today.length];
        for (Change change : changes) {
            months += change.weight() * change.months();
            squaredMonths += change.weight() * change.months() * change.months();
            Vectors.addScaled(change.weight(), change.move(), total);
        }
        // For n whole months this is n - 1.
        double freedom = months - squaredMonths / months;
        double[][] covariance = new double[today.length][today.length];
        double variance = 0;
        for (Change change : changes) {
            double[] centred = change.move().clone();
            Vectors.addScaled(-change.months() / months, total, centred);
            addOuter(change.weight() / freedom, centred, covariance);
            variance += Vectors.dot(centred, centred);
        }
        if (!(variance > 0)) {
            throw noVolatility();
        }
        return covariance;
    }

    @Override
    Factor priced(double[] shape, double volatility, Regression regression, double riskNeutralDrift) {
        double speed = regression.speed();
        return new Factor(shape, volatility, speed, regression.meanPremium() + speed * regression.meanScore());
    }

    @Override
    double persistence(List<Change> changes, double[] level) {
        return 0;
    }

    @Override
    String withoutMoves() {
        throw noVolatility();
    }

    private static BadInputException noVolatility() {
        return new BadInputException("the risk-free curve shows no volatility in the window, so the paper estimator"
                + " would find no rate risk; check the quotes, or set rates.estimator to robust");
    }
}
