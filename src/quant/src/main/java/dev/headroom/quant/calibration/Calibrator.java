package dev.headroom.quant.calibration;

import dev.headroom.quant.Program;
import dev.headroom.quant.credit.CreditModel;
import dev.headroom.quant.credit.RateDependence;
import dev.headroom.quant.curve.DatedCurve;
import dev.headroom.quant.curve.Spread;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.model.NamedValues;
import dev.headroom.quant.rates.RateModel;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Calibrates the chosen models to a market's history. The result depends on the history up to its date alone. */
public final class Calibrator {
    /** The month-ends of risk-free curves that come before the first figure. */
    public static final int MONTH_ENDS_NEEDED = 36;

    private static final String WRITTEN_BY = "programVersion";

    /** Parameters, and what lets the next calibration go on from here without changing a digit. */
    public record Result(ModelParameters parameters, NamedValues checkpoint) {}

    private final Settings settings;
    private final Map<String, String> flatSettings;
    private final RateModel rateModel;
    private final CreditModel creditModel;

    public Calibrator(Settings settings) {
        this.settings = settings;
        flatSettings = Keys.flatten(settings);
        rateModel = RateModels.named(settings.rates().model());
        creditModel = CreditModels.named(settings.credit().model());
    }

    /**
     * The parameters of a run.
     *
     * @param checkpoint {@link NamedValues#EMPTY}, or that of any earlier result
     * @throws WarmingUpException while the history is too short
     */
    public Result calibrate(MarketHistory history, LocalDate asOf, NamedValues checkpoint) {
        List<DatedCurve> monthEnds = monthEnds(history, asOf);
        MarketDay day = history.day(asOf).orElseThrow();
        Optional<CreditModel.Calibration> credit = credit(history, asOf, checkpoint);
        List<Spread> rejected = credit.map(CreditModel.Calibration::rejected).orElse(List.of());
        List<Spread> spreads = day.ratings().stream()
                .flatMap(rating -> rating.spreads(true).stream())
                .filter(spread -> !rejected.contains(spread))
                .toList();
        ModelParameters parameters = new ModelParameters(
                history.currency(),
                asOf,
                monthEnds.get(monthEnds.size() - 1),
                spreads,
                rateModel.calibrate(monthEnds, settings.rates()),
                credit.map(calibration -> withQuotes(calibration.fit(), day, asOf))
                        .orElse(null),
                RateDependence.correlation(monthEnds, history.spreads(asOf), settings.credit()),
                flatSettings,
                Program.VERSION,
                DataWarnings.ofRates(day, asOf));
        return new Result(
                parameters,
                credit.map(calibration -> calibration.checkpoint().with(WRITTEN_BY, Program.VERSION))
                        .orElse(NamedValues.EMPTY));
    }

    /** The credit model alone, for a market whose risk-free history is absent or too short. */
    public Optional<ModelFit> creditOnly(MarketHistory history, LocalDate asOf) {
        return history.day(asOf)
                .flatMap(day -> credit(history, asOf, NamedValues.EMPTY)
                        .map(calibration ->
                                withQuotes(calibration.fit(), day, asOf).warnedOf(day.skipped())));
    }

    private Optional<CreditModel.Calibration> credit(MarketHistory history, LocalDate asOf, NamedValues checkpoint) {
        // Another version's checkpoint may have another layout, and would carry that version's digits into this one's.
        NamedValues own = Program.VERSION.equals(checkpoint.labels().get(WRITTEN_BY)) ? checkpoint : NamedValues.EMPTY;
        return creditModel.calibrate(history.spreads(asOf), asOf, settings.credit(), settings.seed(), own);
    }

    /** The credit fit with the date of the latest quotes under it, and what is wrong with them. */
    private static ModelFit withQuotes(ModelFit fit, MarketDay day, LocalDate asOf) {
        NamedValues dated = day.lastCreditDate()
                .map(date -> fit.fit().with("lastQuoted", date.toString()))
                .orElse(fit.fit());
        return new ModelFit(fit.model(), fit.parameters(), fit.state(), dated, fit.warnings())
                .warnedOf(DataWarnings.ofCredit(day, asOf));
    }

    private static List<DatedCurve> monthEnds(MarketHistory history, LocalDate asOf) {
        List<DatedCurve> curves = history.monthEndCurves(asOf);
        int ended = (int) curves.stream()
                .filter(curve -> !asOf.isBefore(MonthEnds.lastWeekday(curve.date())))
                .count();
        if (ended < MONTH_ENDS_NEEDED) {
            throw new WarmingUpException("the " + history.currency() + " market has " + ended
                    + " month-ends of risk-free quotes up to " + asOf + ", and the rate model needs "
                    + MONTH_ENDS_NEEDED + "; add earlier history or choose a later date");
        }
        return curves;
    }
}
