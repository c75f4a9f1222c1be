package dev.headroom.quant.factor;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.history.WarmingUpException;
import java.util.List;
import java.util.function.Supplier;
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
    private static final String UNAVAILABLE = "unavailable";
    private static final String WARMING_UP = "warming-up";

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

    /** Stands in for a model that could not be calibrated, so that only what needs it is refused. */
    public static ModelFit unavailable(BadInputException cause) {
        return new ModelFit(
                cause instanceof WarmingUpException ? WARMING_UP : UNAVAILABLE,
                NamedValues.EMPTY,
                NamedValues.EMPTY,
                NamedValues.EMPTY,
                List.of(String.valueOf(cause.getMessage())));
    }

    /** The result of a calibration, or why it has none. */
    public static ModelFit attempt(Supplier<ModelFit> calibration) {
        try {
            return calibration.get();
        } catch (BadInputException e) {
            return unavailable(e);
        }
    }

    public boolean isAvailable() {
        return !model.equals(UNAVAILABLE) && !model.equals(WARMING_UP);
    }

    /**
     * This fit, if it is one.
     *
     * @throws BadInputException with the cause otherwise; a {@link WarmingUpException} if history is still too short
     */
    public ModelFit required() {
        if (isAvailable()) {
            return this;
        }
        throw model.equals(WARMING_UP)
                ? new WarmingUpException(warnings.get(0))
                : new BadInputException(warnings.get(0));
    }
}
