package dev.headroom.quant.factor;

import dev.headroom.quant.Added;
import dev.headroom.quant.market.Quote;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Every factor that one market has on a date. A run's {@link ModelParameters} are picked from one or more of these.
 *
 * @param settings every setting that bears on a figure, so that services cannot disagree about one
 * @param quotes the latest risk-free ones, to which the regulatory curves are fitted
 */
public record CalibratedMarket(
        String currency,
        LocalDate asOf,
        List<FactorFit> fits,
        Map<String, String> settings,
        String programVersion,
        @Added List<Quote> quotes) {
    public CalibratedMarket {
        quotes = List.copyOf(quotes);
        fits = List.copyOf(fits);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** A market without its quotes. */
    public CalibratedMarket(
            String currency,
            LocalDate asOf,
            List<FactorFit> fits,
            Map<String, String> settings,
            String programVersion) {
        this(currency, asOf, fits, settings, programVersion, List.of());
    }

    /** The market that some parameters show, without the histories that joining it to another would need. */
    public static CalibratedMarket of(ModelParameters parameters) {
        return new CalibratedMarket(
                parameters.currency(),
                parameters.asOf(),
                parameters.fits(),
                parameters.settings(),
                parameters.programVersion());
    }

    public Optional<FactorFit> fit(FactorId factor) {
        return fits.stream().filter(fit -> fit.factor().equals(factor)).findFirst();
    }

    /** Whether it has, or is to get, parameters of its own: a market of exchange rates or indices alone does not. */
    public boolean hasCurves() {
        return fits.stream().map(FactorFit::factor).anyMatch(Scope.ofMarket(currency)::contains);
    }

    /** Whether its rates, and its credit if it has any, are calibrated. */
    public boolean hasParameters() {
        Scope own = Scope.ofMarket(currency);
        return fit(FactorId.rates(currency)).isPresent()
                && fits.stream()
                        .filter(fit -> own.contains(fit.factor()))
                        .allMatch(fit -> fit.fit().isAvailable());
    }
}
