package dev.headroom.quant.factor;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.Added;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run needs to know of the markets on one date. With a portfolio, it determines the figure.
 *
 * <p>The reporting currency's rates and credit have components of their own, which are fields of a topic and of JSON.
 * {@link #fits} gives them with all other factors in one form.
 *
 * @param currency in which figures are reported
 * @param riskFree the latest risk-free curve
 * @param spreads the latest observed spreads of each quoted rating, ordered by rating and tenor
 * @param credit absent when the run has no credit model in this currency
 * @param rateCreditCorrelation between the lead shocks of the two models
 * @param settings every setting that bears on a figure, so that services cannot disagree about one
 * @param warnings about the market data; each fit has its own
 * @param factors the run's other factors, in the order of their ids
 * @param correlations of the other pairs of factors; zero for a pair that is absent
 */
public record ModelParameters(
        String currency,
        LocalDate asOf,
        DatedCurve riskFree,
        List<Spread> spreads,
        ModelFit rates,
        @Nullable ModelFit credit,
        double rateCreditCorrelation,
        Map<String, String> settings,
        String programVersion,
        List<String> warnings,
        @Added List<FactorFit> factors,
        @Added List<Correlation> correlations) {
    /** The label of a credit fit's report that holds the date of the latest quotes under it. */
    public static final String LAST_QUOTED = "lastQuoted";

    public ModelParameters {
        spreads = List.copyOf(spreads);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        warnings = List.copyOf(warnings);
        factors = List.copyOf(factors);
        correlations = List.copyOf(correlations);
    }

    /** The parameters of a market with rates, and perhaps credit, alone. */
    public ModelParameters(
            String currency,
            LocalDate asOf,
            DatedCurve riskFree,
            List<Spread> spreads,
            ModelFit rates,
            @Nullable ModelFit credit,
            double rateCreditCorrelation,
            Map<String, String> settings,
            String programVersion,
            List<String> warnings) {
        this(
                currency,
                asOf,
                riskFree,
                spreads,
                rates,
                credit,
                rateCreditCorrelation,
                settings,
                programVersion,
                warnings,
                List.of(),
                List.of());
    }

    /** The parameters of a market's fits, among which are the rates of its currency.  */
    public static ModelParameters of(CalibratedMarket market, List<Correlation> correlations, List<String> warnings) {
        FactorId ratesId = FactorId.rates(market.currency());
        FactorId creditId = FactorId.credit(market.currency());
        FactorFit rates = market.fit(ratesId).orElseThrow();
        Optional<FactorFit> credit = market.fit(creditId);
        return new ModelParameters(
                market.currency(),
                market.asOf(),
                requireNonNull(rates.curve()),
                credit.map(FactorFit::spreads).orElse(List.of()),
                rates.fit(),
                credit.map(FactorFit::fit).orElse(null),
                Correlation.find(correlations, ratesId, creditId).orElse(0),
                market.settings(),
                market.programVersion(),
                warnings,
                market.fits().stream()
                        .filter(fit ->
                                !fit.factor().equals(ratesId) && !fit.factor().equals(creditId))
                        .sorted(Comparator.comparing(FactorFit::factor))
                        .map(fit -> fit.withCorrelations(List.of()))
                        .toList(),
                correlations.stream()
                        .filter(pair -> !pair.isBetween(ratesId, creditId))
                        .toList());
    }

    /** Every factor of the run, the reporting currency's rates first. */
    public List<FactorFit> fits() {
        List<FactorFit> fits = new ArrayList<>();
        fits.add(FactorFit.of(FactorId.rates(currency), riskFree.date(), rates)
                .withCurve(riskFree)
                .withWarnings(warnings));
        if (credit != null) {
            String quoted = credit.fit().labels().get(LAST_QUOTED);
            fits.add(FactorFit.of(FactorId.credit(currency), quoted == null ? null : LocalDate.parse(quoted), credit)
                    .withSpreads(spreads)
                    .withCorrelations(List.of(homeCorrelation())));
        }
        fits.addAll(factors);
        return fits;
    }

    public Optional<FactorFit> fit(FactorId factor) {
        return fits().stream().filter(fit -> fit.factor().equals(factor)).findFirst();
    }

    /** The correlations of all pairs that have one. */
    public List<Correlation> allCorrelations() {
        return Stream.concat(Stream.of(homeCorrelation()), correlations.stream())
                .toList();
    }

    /** These parameters with each factor changed, as by a what-if. */
    public ModelParameters withFits(UnaryOperator<FactorFit> change) {
        return of(
                new CalibratedMarket(currency, asOf, fits().stream().map(change).toList(), settings, programVersion),
                allCorrelations(),
                warnings);
    }

    /** The name by which a figure refers to these parameters. */
    public String fingerprint() {
        return Fingerprint.of(this);
    }

    public Settings typedSettings() {
        return Settings.of(settings);
    }

    private Correlation homeCorrelation() {
        return new Correlation(FactorId.rates(currency), FactorId.credit(currency), rateCreditCorrelation);
    }
}
