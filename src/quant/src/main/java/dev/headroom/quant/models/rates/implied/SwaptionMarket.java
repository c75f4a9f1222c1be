package dev.headroom.quant.models.rates.implied;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.volatility.SurfaceHistory;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.HullWhite;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A curve and the at-the-money swaptions beside it: all that a risk-neutral fit needs.
 *
 * @param quoted the date of the latest volatility
 */
public record SwaptionMarket(DatedCurve riskFree, List<VolatilityQuote> quotes, LocalDate quoted) {
    private static final SortedMap<String, Function<List<AtmSwaption>, Solution>> SEARCHES = new TreeMap<>(
            Map.of("hull-white", ShortRateSearch::hullWhite, "g2++", ShortRateSearch::g2, "lmm", LmmSearch::fit));

    private static final String RMSE = "rmseBp";

    /** A fit is flagged when its error is over this share of the mean volatility. */
    private static final double POOR_FIT = 0.1;

    /** Empty if a market has no curve or no swaption volatilities up to a date. */
    public static Optional<SwaptionMarket> of(MarketHistory history, LocalDate asOf, Settings settings) {
        int carryMonths = settings.section(CurveSettings.class).carryMonths();
        return SurfaceHistory.all(history, VolatilityQuote.Kind.SWAPTION, asOf, 1, carryMonths).stream()
                .findFirst()
                .flatMap(surface -> history.curve(asOf)
                        .map(curve ->
                                new SwaptionMarket(curve, surface.surface().quotes(), surface.date())));
    }

    /** The factor that carries a currency's swaption volatilities into a run. */
    public static FactorId factor(String currency) {
        return VolatilityFactor.id(currency, VolatilityQuote.Kind.SWAPTION, "");
    }

    /** From a run's fit of that {@link #factor}. */
    public static SwaptionMarket of(DatedCurve riskFree, FactorFit volatilities) {
        return new SwaptionMarket(
                riskFree, VolatilityFactor.surface(volatilities).quotes(), requireNonNull(volatilities.date()));
    }

    /** Whether a rate model's fit is one to swaptions. */
    public static boolean isFit(ModelFit fit) {
        return fit.fit().numbers().containsKey(RMSE);
    }

    public static boolean canFit(RateModel model) {
        return SEARCHES.containsKey(model.name());
    }

    /** The warning for a model that takes its volatility from history although the market has swaptions. */
    public static String unused(RateModel model) {
        return model.name() + " cannot be fitted to swaptions, so its volatility is that of history; "
                + SEARCHES.keySet() + " can";
    }

    /**
     * A run's parameters for risk-neutral paths: each risk-free curve whose market has swaptions takes the fit to them, in
     * place of an estimate from history that it then need not have.
     */
    public static ModelParameters riskNeutral(
            ModelParameters parameters, Collection<MarketHistory> markets, LocalDate asOf) {
        Settings settings = parameters.typedSettings();
        RateModel model = RateModels.named(settings.section(RatesSettings.class).model());
        return parameters.withFits(factor -> markets.stream()
                .filter(history -> factor.factor().equals(FactorId.rates(history.currency())))
                .findFirst()
                .flatMap(history -> of(history, asOf, settings))
                .map(market -> factor.withFit(
                        canFit(model) ? market.fit(model).model() : factor.fit().warnedOf(List.of(unused(model)))))
                .orElse(factor));
    }

    /**
     * Fits a model. The result depends on this market alone.
     *
     * @throws BadInputException if the model is not one that can be fitted
     */
    public SwaptionFit fit(RateModel model) {
        BadInputException.require(
                canFit(model),
                "%s cannot be fitted to swaptions; set rates.model to one of %s",
                model.name(),
                SEARCHES.keySet());
        List<AtmSwaption> swaptions = swaptions();
        Solution solution = requireNonNull(SEARCHES.get(model.name())).apply(swaptions);
        List<SwaptionFit.Repriced> repriced = swaptions.stream()
                .map(swaption -> new SwaptionFit.Repriced(
                        swaption.quote().expiry(),
                        swaption.tenor(),
                        swaption.quote().vol(),
                        swaption.volatilityBp(solution.model())))
                .toList();
        double rmseBp = Math.sqrt(repriced.stream()
                .mapToDouble(row -> Math.pow(row.modelBp() - row.marketBp(), 2))
                .average()
                .orElseThrow());
        BadInputException.require(
                Double.isFinite(rmseBp),
                "the swaptions of %s have no finite price; check the curve and the volatilities' units",
                quoted);

        List<String> warnings = new ArrayList<>();
        DataWarnings.addIfStale(warnings, "The swaption volatilities", quoted, riskFree.date());
        DataWarnings.addIfStale(warnings, "The risk-free quotes", riskFree.date(), quoted);
        if (!solution.converged()) {
            warnings.add("The fit of " + model.name()
                    + " to swaptions did not converge; the best parameters found are used");
        }
        if (rmseBp > POOR_FIT * 1e4 * Search.typicalVolatility(swaptions)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The fit of %s misses the swaption volatilities by %.1f bp, over a tenth of their mean; %s",
                    model.name(),
                    rmseBp,
                    model instanceof HullWhite ? "g2++ usually fits better" : "check the quotes"));
        }
        return new SwaptionFit(
                new ModelFit(
                        model.name(),
                        solution.parameters(),
                        NamedValues.EMPTY,
                        NamedValues.EMPTY.with(RMSE, rmseBp),
                        warnings),
                rmseBp,
                repriced);
    }

    List<AtmSwaption> swaptions() {
        return quotes.stream()
                .map(quote -> new AtmSwaption(quote, riskFree.curve()))
                .toList();
    }
}
