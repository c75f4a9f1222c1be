package dev.headroom.quant.credit.clock;

import dev.headroom.quant.model.NamedValues;

/** Parameters, the volatility of the {@link Widening}, the residual risk, and how the search for them went. */
record Estimate(
        ClockParameters parameters, double widening, ResidualRisk residual, boolean converged, int evaluations) {
    static Estimate from(NamedValues checkpoint) {
        return new Estimate(
                ClockParameters.from(checkpoint),
                checkpoint.number("widening"),
                ResidualRisk.from(checkpoint),
                Boolean.parseBoolean(checkpoint.label("converged")),
                (int) checkpoint.number("evaluations"));
    }

    NamedValues addTo(NamedValues checkpoint) {
        return describe(residual.addTo(parameters.addTo(checkpoint)).with("widening", widening));
    }

    NamedValues describe(NamedValues report) {
        return report.with("converged", String.valueOf(converged)).with("evaluations", evaluations);
    }
}
