package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.implied.SwaptionFit;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.models.rates.shortrate.CurveMoves;
import dev.headroom.quant.models.rates.shortrate.FactorProcess;
import dev.headroom.quant.models.rates.shortrate.G2PlusPlus;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.models.rates.shortrate.HullWhite;
import dev.headroom.quant.models.rates.shortrate.ShortRateModel;
import dev.headroom.quant.models.rates.shortrate.SquareRootFactor;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The short-rate model under which a policy is valued. With no parameters given, they come from the market.
 *
 * @param model when absent, that of {@code rates.model} if it is a short-rate model, and otherwise Hull-White
 * @param factor a square-root factor's value today; the three-month rate, or zero if that is negative, when absent
 */
public record RateTerms(
        @Nullable String model,
        @Nullable Double speed,
        @Nullable Double volatility,
        @Nullable Double mean,
        @Nullable Double factor,
        @Nullable Double secondSpeed,
        @Nullable Double secondVolatility,
        @Nullable Double correlation) {
    private static final double SLOWEST = 1e-4;
    private static final double FASTEST = 10;
    private static final double HIGHEST_GAUSSIAN_VOLATILITY = 0.2;
    private static final double LEAST_ROOT_PARAMETER = 1e-5;

    /** The model that these terms name, or that they default to. Given parameters never follow the settings. */
    ShortRateModel chosen(AppraisalMarket market) {
        if (model == null) {
            RateModel run = RateModels.named(
                    market.settings().section(RatesSettings.class).model());
            return !hasParameters() && run instanceof ShortRateModel shortRate ? shortRate : new HullWhite();
        }
        List<ShortRateModel> models = RateModels.all().stream()
                .filter(ShortRateModel.class::isInstance)
                .map(ShortRateModel.class::cast)
                .toList();
        return models.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(model))
                .findFirst()
                .orElseThrow(() -> new BadInputException("rates.model: '" + model + "' is not one of "
                        + models.stream().map(RateModel::name).toList()));
    }

    /** A process, with the fit to swaptions that gave it, if one did. */
    record Source(FactorProcess process, @Nullable SwaptionFit fit, List<String> warnings) {}

    /** From the terms' own parameters; failing those from swaptions; and failing those from history. */
    Source source(AppraisalMarket market) {
        ShortRateModel chosen = chosen(market);
        if (hasParameters()) {
            return new Source(given(chosen, market), null, List.of());
        }
        if (market.swaptions().isEmpty()) {
            return new Source(estimated(chosen, market), null, List.of());
        }
        if (!SwaptionMarket.canFit(chosen)) {
            return new Source(estimated(chosen, market), null, List.of(SwaptionMarket.unused(chosen)));
        }
        SwaptionFit fit = market.swaptions().get().fit(chosen);
        return new Source(chosen.process(fit.model()), fit, fit.model().warnings());
    }

    FactorProcess process(AppraisalMarket market) {
        return source(market).process();
    }

    private boolean hasParameters() {
        return any(speed, volatility, mean, factor, secondSpeed, secondVolatility, correlation);
    }

    private FactorProcess given(ShortRateModel chosen, AppraisalMarket market) {
        double reversion = within("speed", speed, SLOWEST, FASTEST);
        boolean twoFactors = chosen instanceof G2PlusPlus;
        require(
                twoFactors || !any(secondSpeed, secondVolatility, correlation),
                "rates.secondSpeed, secondVolatility and correlation belong to g2++, not %s",
                chosen.name());
        if (!twoFactors && !(chosen instanceof HullWhite)) {
            CirProcess process = new CirProcess(
                    reversion,
                    within("mean", mean, LEAST_ROOT_PARAMETER, 1),
                    within("volatility", volatility, LEAST_ROOT_PARAMETER, 1));
            double shortRate =
                    Math.max(ShortRateModel.shortRate(market.riskFree().curve()), 0);
            return new SquareRootFactor(process, factor == null ? shortRate : within("factor", factor, 0, 1));
        }
        require(
                !any(mean, factor),
                "rates.mean and factor do not belong to %s: the curve sets its level",
                chosen.name());
        Factor first = new Factor(reversion, within("volatility", volatility, 0, HIGHEST_GAUSSIAN_VOLATILITY));
        if (!twoFactors) {
            return GaussianFactors.of(first.speed(), first.volatility());
        }
        Factor second = new Factor(
                within("secondSpeed", secondSpeed, SLOWEST, FASTEST),
                within("secondVolatility", secondVolatility, 0, HIGHEST_GAUSSIAN_VOLATILITY));
        return GaussianFactors.of(first, second, within("correlation", correlation, -1, 1));
    }

    /** The run's own fit, if it is of this model; otherwise the closest match to the run's scenarios. */
    private static FactorProcess estimated(ShortRateModel chosen, AppraisalMarket market) {
        ModelParameters run;
        try {
            run = market.calibrated().get();
        } catch (WarmingUpException e) {
            throw new BadInputException(
                    e.getMessage()
                            + ", or add swaption volatilities, or give the model's parameters in the terms (rates.speed, rates.volatility)",
                    e);
        }
        if (run.rates().model().equals(chosen.name())) {
            return chosen.process(run.rates());
        }
        CurveMoves moves = CurveMoves.of(
                RateModels.dynamics(run),
                run.riskFree().longestTenor(),
                market.settings().seed());
        return chosen.matching(moves, run.riskFree().curve());
    }

    private static boolean any(@Nullable Double... values) {
        return Stream.of(values).anyMatch(Objects::nonNull);
    }

    private static double within(String key, @Nullable Double value, double lowest, double highest) {
        if (value == null) {
            throw new BadInputException(
                    "rates." + key + " is missing; give all of the model's parameters, or none to have them estimated");
        }
        require(
                value >= lowest && value <= highest,
                "rates.%s is %s; it must be a decimal from %s to %s",
                key,
                value,
                lowest,
                highest);
        return value;
    }
}
