package dev.headroom.quant.scenario;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.WarmingUpException;
import dev.headroom.quant.models.rates.RatesFactor;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Picks from calibrated markets the parameters of one run: the factors in a portfolio's scope, and nothing else.
 *
 * <p>Each factor stands at its last observation, and the run's date is the latest of those. So the result is a function
 * of the data that the portfolio uses.
 */
public final class MarketJoin {
    private MarketJoin() {}

    /** The parameters of a market's own rates and credit. */
    public static ModelParameters of(CalibratedMarket market) {
        String currency = market.currency();
        return of(currency, Set.of(FactorId.rates(currency), FactorId.credit(currency)), List.of(market));
    }

    /** Whether a market can bear on any of some factors. */
    public static boolean drawsOn(Collection<FactorId> scope, String marketCurrency) {
        return scope.stream().anyMatch(factor -> FactorModel.of(factor).drawsOn(factor, marketCurrency));
    }

    /**
     * The parameters for a scope. A fit in them may be unavailable, and a factor that no market has is absent.
     *
     * @param currency the reporting currency, whose market gives the settings
     * @throws WarmingUpException if that currency has no risk-free curve
     */
    public static ModelParameters of(String currency, Set<FactorId> scope, Collection<CalibratedMarket> markets) {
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
        Settings settings = Settings.DEFAULTS.with(home.settings());
        SortedMap<FactorId, FactorFit> used = new TreeMap<>(Map.of(rates.factor(), rates));
        for (FactorId factor : new TreeSet<>(scope)) {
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
        DataWarnings.addIfStale(warnings, "The risk-free quotes", requireNonNull(rates.date()), date);
        List<Correlation> correlations =
                fits.stream().flatMap(fit -> fit.correlations().stream()).toList();
        return ModelParameters.of(
                new CalibratedMarket(currency, date, fits, home.settings(), home.programVersion()),
                correlations,
                warnings);
    }

    /** A book with rate risk alone has the same digits with credit in its run, and can then share that run. */
    private static boolean canShare(FactorFit credit, LocalDate date) {
        return credit.fit().isAvailable()
                && (credit.date() == null || !credit.date().isAfter(date));
    }
}
