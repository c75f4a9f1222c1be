package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A model of spreads, migration and default. Implementations hold no state. */
public interface CreditModel {
    /**
     * A fit, and what lets the next calibration go on from here.
     *
     * @param rejected the latest date's quotes that the model holds to be wrong, which must not value a bond either
     */
    record Calibration(ModelFit fit, NamedValues checkpoint, List<Spread> rejected) {}

    /** The value of {@code credit.model} that chooses this model. */
    String name();

    /**
     * Calibrates to the history, or gives nothing when there are no quotes and no fixed parameters.
     *
     * @param history every date with credit quotes up to {@code asOf}, oldest first
     * @param checkpoint empty, or from any earlier call. It only saves work: the model ignores one that does not match
     *     the start of this history, these settings and this seed, and the fit is the same to the last digit
     */
    Optional<Calibration> calibrate(
            List<DatedSpreads> history, LocalDate asOf, CreditSettings settings, long seed, NamedValues checkpoint);

    /** The real-world dynamics that start from the fit's state. */
    CreditDynamics dynamics(ModelFit fit);
}
