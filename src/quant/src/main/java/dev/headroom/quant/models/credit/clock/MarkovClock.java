package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.SpreadHistories;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Rating migration on a stochastic clock (Martino; Ahlin).
 *
 * <pre>P(s, t) = exp(Λ ∫ₛᵗ λ du),   dλ = κ (θ - λ) dt + σ √λ dW</pre>
 *
 * <p>The intensity λ is hidden, and filtered from spreads.
 */
public final class MarkovClock implements CreditModel {
    static final String NAME = "markov-clock";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<Calibration> calibrate(
            List<DatedSpreads> history, LocalDate asOf, CreditSettings settings, long seed, NamedValues checkpoint) {
        if (history.isEmpty()) {
            return settings.estimator() == CreditSettings.Estimator.FIXED
                            || settings.estimator() == CreditSettings.Estimator.BUILT_IN
                    ? Optional.of(new ClockCalibrator(settings, seed).withoutQuotes())
                    : Optional.empty();
        }
        return Optional.of(new ClockCalibrator(settings, seed)
                .calibrate(SpreadHistories.calibrated(history, settings), asOf, checkpoint));
    }

    @Override
    public CreditDynamics dynamics(ModelFit fit) {
        return new ClockDynamics(fit);
    }
}
