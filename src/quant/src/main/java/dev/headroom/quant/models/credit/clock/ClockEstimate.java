package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.NamedValues;

/** Parameters, the residual risk, and how the search for them went. */
record ClockEstimate(ClockParameters parameters, ResidualRisk residual, boolean converged, int evaluations) {
    static ClockEstimate from(NamedValues checkpoint) {
        return new ClockEstimate(
                ClockParameters.from(checkpoint),
                ResidualRisk.from(checkpoint),
                Boolean.parseBoolean(checkpoint.label("converged")),
                (int) checkpoint.number("evaluations"));
    }

    NamedValues addTo(NamedValues checkpoint) {
        return describe(residual.addTo(parameters.addTo(checkpoint)));
    }

    NamedValues describe(NamedValues report) {
        return report.with("converged", String.valueOf(converged)).with("evaluations", evaluations);
    }
}
