package dev.headroom.quant.engine;

import dev.headroom.quant.Program;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketDay;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Calibrates every kind of factor to a market's history. The result depends on the history up to its date alone. */
public final class Calibrator {
    private static final String WRITTEN_BY = "programVersion";

    /** A market's factors, and what lets the next calibration go on from here without changing a digit. */
    public record Result(CalibratedMarket market, NamedValues checkpoint) {
        /** See {@link MarketJoin#of(CalibratedMarket)}. */
        public ModelParameters parameters() {
            return MarketJoin.of(market);
        }
    }

    private final Settings settings;
    private final Map<String, String> flatSettings;

    /** Refuses settings that name a model that there is not. */
    public Calibrator(Settings settings) {
        this.settings = settings;
        flatSettings = settings.flatten();
        FactorModel.all().forEach(model -> model.check(settings));
    }

    /** Calibrates on from a checkpoint: {@link NamedValues#EMPTY}, or that of any earlier result. */
    public Result calibrate(MarketHistory history, LocalDate asOf, NamedValues checkpoint) {
        return calibrate(history, asOf, checkpoint, FactorModel.all());
    }

    /** The parameters of a run, from whichever of the markets bear on its scope. */
    public ModelParameters parameters(Scope scope, Collection<MarketHistory> markets, LocalDate asOf) {
        return MarketJoin.of(scope, markets(scope, markets, asOf));
    }

    /** The markets, each with those of its factors that bear on a scope. */
    public List<CalibratedMarket> markets(Scope scope, Collection<MarketHistory> markets, LocalDate asOf) {
        List<CalibratedMarket> calibrated = new ArrayList<>();
        for (MarketHistory history : markets) {
            List<FactorModel> models = FactorModel.all().stream()
                    .filter(model -> history.currency().equals(scope.currency())
                            || scope.factors().stream()
                                    .anyMatch(factor -> factor.kind().equals(model.kind())
                                            && model.drawsOn(factor, history.currency())))
                    .toList();
            calibrated.add(calibrate(history, asOf, NamedValues.EMPTY, models).market());
        }
        return calibrated;
    }

    private Result calibrate(MarketHistory market, LocalDate asOf, NamedValues checkpoint, List<FactorModel> models) {
        MarketHistory history = market.knownOn(asOf);
        List<HeldTick> keptOut = history.keptOut(asOf);
        // Another version's checkpoint may have another layout, and would carry that version's digits into this one's.
        NamedValues own = Program.VERSION.equals(checkpoint.labels().get(WRITTEN_BY)) ? checkpoint : NamedValues.EMPTY;
        NamedValues next = NamedValues.EMPTY.with(WRITTEN_BY, Program.VERSION);
        List<FactorFit> fits = new ArrayList<>();
        for (FactorModel model : models) {
            String prefix = model.kind() + "/";
            FactorModel.Calibration calibration = model.calibrate(history, asOf, settings, own.below(prefix));
            calibration.fits().forEach(fit -> fits.add(withHolds(fit, keptOut)));
            next = next.with(prefix, calibration.checkpoint());
        }
        List<Quote> quotes = history.day(asOf).map(MarketDay::riskFreeQuotes).orElse(List.of());
        return new Result(
                new CalibratedMarket(history.currency(), asOf, fits, flatSettings, Program.VERSION, quotes), next);
    }

    /**
     * Warns of what a factor goes without while the rest of its market moves on. A snapshot that is held whole gives no
     * figure, so it leaves the parameters exactly as they were.
     */
    private static FactorFit withHolds(FactorFit fit, List<HeldTick> keptOut) {
        List<String> warnings = keptOut.stream()
                .filter(tick -> !tick.whole() && bearsOn(tick, fit.factor()))
                .map(HeldTick::message)
                .toList();
        return warnings.isEmpty() ? fit : fit.withFit(fit.fit().warnedOf(warnings));
    }

    /** A factor is named as its series is, but for the spelling of a state's curve and of a surface. */
    private static boolean bearsOn(HeldTick tick, FactorId factor) {
        String name = tick.series()
                .replaceFirst("^sovereign:", "sovereign/")
                .replaceFirst("^volatility/(\\w+)", "$1-volatility");
        return factor.toString().equals(tick.date().currency() + "/" + name);
    }
}
