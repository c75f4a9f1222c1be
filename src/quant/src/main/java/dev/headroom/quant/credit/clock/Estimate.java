package dev.headroom.quant.credit.clock;

import dev.headroom.quant.model.NamedValues;

/** Parameters, the volatility of the {@link Widening}, and how the search for them went. */
record Estimate(ClockParameters parameters, double widening, boolean converged, int evaluations) {
    static Estimate from(NamedValues checkpoint) {
        return new Estimate(
                ClockParameters.from(checkpoint),
                checkpoint.number("widening"),
                Boolean.parseBoolean(checkpoint.label("converged")),
                (int) checkpoint.number("evaluations"));
    }

    NamedValues addTo(NamedValues checkpoint) {
        return describe(parameters.addTo(checkpoint).with("widening", widening));
    }

    NamedValues describe(NamedValues report) {
        return report.with("converged", String.valueOf(converged)).with("evaluations", evaluations);
    }
}
