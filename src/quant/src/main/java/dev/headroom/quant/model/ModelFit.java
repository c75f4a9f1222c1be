package dev.headroom.quant.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A calibrated model. No name occurs in two of its three parts, since JSON shows them as one object.
 *
 * @param model the name under which the model is registered
 * @param parameters what was estimated from history; with another date's state they still make a model
 * @param state where the market stands today, such as the filtered intensity
 * @param fit how well the model fits; never read by a simulation
 */
public record ModelFit(
        String model, NamedValues parameters, NamedValues state, NamedValues fit, List<String> warnings) {
    public ModelFit {
        warnings = List.copyOf(warnings);
    }

    /** This fit with further warnings. */
    public ModelFit warnedOf(List<String> more) {
        return new ModelFit(
                model,
                parameters,
                state,
                fit,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
