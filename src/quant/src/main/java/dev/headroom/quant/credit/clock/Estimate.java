package dev.headroom.quant.credit.clock;

import dev.headroom.quant.model.NamedValues;

/** Parameters, and how the search for them went. */
record Estimate(ClockParameters parameters, boolean converged, int evaluations) {
    static Estimate from(NamedValues checkpoint) {
        return new Estimate(ClockParameters.from(checkpoint), Boolean.parseBoolean(checkpoint.label("converged")), (int)
                checkpoint.number("evaluations"));
    }

    NamedValues addTo(NamedValues checkpoint) {
        return describe(parameters.addTo(checkpoint));
    }

    NamedValues describe(NamedValues report) {
        return report.with("converged", String.valueOf(converged)).with("evaluations", evaluations);
    }
}
