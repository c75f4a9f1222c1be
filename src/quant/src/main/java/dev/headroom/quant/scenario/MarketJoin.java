package dev.headroom.quant.scenario;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.dependence.Dependence;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.models.rates.RatesFactor;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Picks from calibrated markets the parameters of one run: the factors in a portfolio's scope, and nothing else.
 *
 * <p>Each factor stands at its last observation, and the run's date is the latest of those. So the result is a function
 * of the data that the portfolio uses.
 */
public final class MarketJoin {
    /** Among several markets, one is stale when it is older than this and than twice its usual spacing. */
    private static final int FRESH_DAYS = 7;

    private MarketJoin() {}

    /**
     * The parameters of a market's own rates and credit.
     *
     * @throws BadInputException if either could not be calibrated; a {@link WarmingUpException} while history is too short
     */
    public static ModelParameters of(CalibratedMarket market) {
        String currency = market.currency();
        boolean hasCredit = market.fit(FactorId.credit(currency)).isPresent();
        ModelParameters parameters =
                of(hasCredit ? Scope.ofMarket(currency) : Scope.of(currency, List.of()), List.of(market));
        parameters.fits().forEach(fit -> fit.fit().required());
        return parameters;
    }

    /**
     * The parameters for a scope. A fit in them may be unavailable, and a factor that no market has is absent.
     *
     * @param markets among them that of the reporting currency, which gives the settings
     * @throws WarmingUpException if that currency has no risk-free curve
     */
    public static ModelParameters of(Scope scope, Collection<CalibratedMarket> markets) {
        String currency = scope.currency();
        SortedMap<FactorId, FactorFit> calibrated = new TreeMap<>();
        markets.forEach(market -> market.fits().forEach(fit -> calibrated.put(fit.factor(), fit)));
        CalibratedMarket home = markets.stream()
                .filter(market -> market.currency().equals(currency))
                .findFirst()
                .orElseThrow(
                        () -> new WarmingUpException("there is no " + currency + " market; add its risk-free curve"));
        FactorFit rates = calibrated.get(FactorId.rates(currency));
        if (rates == null) {
            throw RatesFactor.tooShort(currency, 0, home.asOf());
        }
        if (rates.curve() == null) {
            rates.fit().required();
        }
        Settings settings = Settings.of(home.settings());
        SortedMap<FactorId, FactorFit> used = new TreeMap<>();
        for (FactorId factor : scope.factors()) {
            FactorModel.of(factor).resolve(factor, calibrated, settings).ifPresent(fit -> used.put(factor, fit));
        }
        LocalDate date = used.values().stream()
                .map(FactorFit::date)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        FactorFit credit = calibrated.get(FactorId.credit(currency));
        if (used.size() == 1 && credit != null && canShare(credit, date)) {
            used.put(credit.factor(), credit);
        }
        List<FactorFit> fits = List.copyOf(used.values());
        List<String> warnings = new ArrayList<>(rates.warnings());
        if (used.keySet().stream().allMatch(Scope.ofMarket(currency)::contains)) {
            DataWarnings.addIfStale(warnings, "The risk-free quotes", requireNonNull(rates.date()), date);
        } else {
            fits.forEach(fit -> staleness(fit, date).ifPresent(warnings::add));
        }
        Dependence dependence = Dependence.of(fits, settings);
        warnings.addAll(dependence.warnings());
        List<FactorFit> trimmed = fits.stream()
                .map(fit -> fit.withHistory(fit.history().asOf(scope.valueDates())))
                .toList();
        return ModelParameters.of(
                new CalibratedMarket(currency, date, trimmed, home.settings(), home.programVersion()),
                dependence.correlations(),
                warnings);
    }

    private static Optional<String> staleness(FactorFit fit, LocalDate date) {
        long age = fit.date() == null ? 0 : ChronoUnit.DAYS.between(fit.date(), date);
        return age > FRESH_DAYS && age > 2 * fit.history().usualSpacingDays()
                ? Optional.of(fit.factor() + " is stale: " + age + " days old, from " + fit.date())
                : Optional.empty();
    }

    /** A book with rate risk alone has the same digits with credit in its run, and can then share that run. */
    private static boolean canShare(FactorFit credit, LocalDate date) {
        return credit.fit().isAvailable()
                && (credit.date() == null || !credit.date().isAfter(date));
    }
}
