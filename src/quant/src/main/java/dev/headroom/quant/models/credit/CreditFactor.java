package dev.headroom.quant.models.credit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.DataWarnings;
import dev.headroom.quant.market.history.MarketDay;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A currency's spreads, migration and default, by the {@link CreditModel} that {@code credit.model} chooses. */
public final class CreditFactor implements FactorModel, ObservedFactor {
    @Override
    public String kind() {
        return FactorId.CREDIT;
    }

    @Override
    public String risk() {
        return "spread";
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        return RatingSeries.observed(history);
    }

    @Override
    public void check(Settings settings) {
        CreditModels.named(settings.section(CreditSettings.class).model());
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        MarketDay day = history.day(asOf).orElse(null);
        if (day == null) {
            return Calibration.of(List.of());
        }
        FactorId factor = FactorId.credit(history.currency());
        LocalDate quoted = day.lastCreditDate().orElse(null);
        // A book with credit risk also uses its currency's rates, so this is the date of its figure.
        LocalDate date = Stream.concat(
                        day.lastCreditDate().stream(), history.curve(asOf).map(DatedCurve::date).stream())
                .max(Comparator.naturalOrder())
                .orElse(asOf);
        CreditSettings own = settings.section(CreditSettings.class);
        List<DatedSpreads> spreads = history.spreads(asOf);
        try {
            return CreditModels.named(own.model())
                    .calibrate(spreads, date, own, settings.seed(), checkpoint)
                    .map(result -> {
                        double correlation = RateDependence.correlation(history.monthEndCurves(asOf), spreads, own);
                        FactorFit fit = FactorFit.of(factor, quoted, withQuotes(result.fit(), day, date))
                                .withSpreads(accepted(day, result.rejected()))
                                .withCorrelations(List.of(
                                        new Correlation(FactorId.rates(history.currency()), factor, correlation)));
                        return new Calibration(List.of(fit), result.checkpoint());
                    })
                    .orElse(Calibration.of(List.of()));
        } catch (BadInputException e) {
            return new Calibration(List.of(FactorFit.of(factor, quoted, ModelFit.unavailable(e))), checkpoint);
        }
    }

    @Override
    public CreditDynamics dynamics(FactorFit fit, Settings settings) {
        return CreditModels.dynamics(fit.fit());
    }

    private static List<Spread> accepted(MarketDay day, List<Spread> rejected) {
        return day.ratings().stream()
                .flatMap(rating -> rating.spreads(true).stream())
                .filter(spread -> !rejected.contains(spread))
                .toList();
    }

    /** The fit with the date of the latest quotes under it, and what is wrong with them. */
    private static ModelFit withQuotes(ModelFit fit, MarketDay day, LocalDate asOf) {
        NamedValues dated = day.lastCreditDate()
                .map(date -> fit.fit().with(ModelParameters.LAST_QUOTED, date.toString()))
                .orElse(fit.fit());
        return new ModelFit(fit.model(), fit.parameters(), fit.state(), dated, fit.warnings())
                .warnedOf(DataWarnings.ofCredit(day, asOf));
    }
}
