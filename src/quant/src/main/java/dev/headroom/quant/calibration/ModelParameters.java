package dev.headroom.quant.calibration;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.curve.DatedCurve;
import dev.headroom.quant.curve.Spread;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.rates.RateDynamics;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a run needs to know of one market on one date. With a portfolio, it determines the figure.
 *
 * @param riskFree the latest risk-free curve
 * @param spreads the latest observed spreads of each quoted rating, ordered by rating and tenor
 * @param credit absent when the market has no credit quotes and no fixed parameters
 * @param rateCreditCorrelation between the lead shocks of the two models
 * @param settings every setting that bears on a figure, so that services cannot disagree about one
 * @param warnings about the market data; each fit has its own
 */
public record ModelParameters(
        String currency,
        LocalDate asOf,
        DatedCurve riskFree,
        List<Spread> spreads,
        ModelFit rates,
        @Nullable ModelFit credit,
        double rateCreditCorrelation,
        Map<String, String> settings,
        String programVersion,
        List<String> warnings) {

    public ModelParameters {
        spreads = List.copyOf(spreads);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        warnings = List.copyOf(warnings);
    }

    /** The name by which a figure refers to these parameters. */
    public String fingerprint() {
        return Fingerprint.of(this);
    }

    public Settings typedSettings() {
        return Settings.DEFAULTS.with(settings);
    }

    public RateDynamics rateDynamics() {
        return RateModels.named(rates.model()).dynamics(rates, riskFree.curve());
    }

    public Optional<CreditDynamics> creditDynamics() {
        return Optional.ofNullable(credit)
                .map(fit -> CreditModels.named(fit.model()).dynamics(fit));
    }
}
