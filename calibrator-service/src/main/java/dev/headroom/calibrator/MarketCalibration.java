package dev.headroom.calibrator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Calibrates a market from its checkpoint, and publishes its factors and its own parameters. */
final class MarketCalibration {
    private final Calibrator calibrator;
    private final Settings settings;
    private final KeyValueStore<String, NamedValues> checkpoints;
    private final Outbox outbox;
    private final Timer timer;
    private final LatestValues sampleSizes;

    MarketCalibration(
            Settings settings,
            KeyValueStore<String, NamedValues> checkpoints,
            Outbox outbox,
            MeterRegistry metrics,
            LatestValues sampleSizes) {
        calibrator = new Calibrator(settings);
        this.settings = settings;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
        timer = Timer.builder("headroom.calibration")
                .description("Time spent calibrating")
                .register(metrics);
        this.sampleSizes = sampleSizes;
    }

    /** Publishes a date that must be computed. */
    void replay(MarketHistory history, LocalDate date, @Nullable Round round, long revision, long nowMs) {
        FactorsEvent event = new FactorsEvent(calibrate(history, date), true, nowMs, round, revision, List.of());
        outbox.send(Topics.FACTORS, history.currency(), event);
        publishParameters(event, "");
    }

    /** Publishes what differs from the last time on a market's latest date. */
    LiveMarket live(FactorsEvent event, LiveMarket last, String setup) {
        String factors = Fingerprint.of(event.market());
        if (!factors.equals(last.factors()) || !event.retracted().isEmpty()) {
            outbox.send(Topics.FACTORS, event.market().currency(), event);
        }
        return new LiveMarket(publishParameters(event, last.published()), setup, 0, factors);
    }

    CalibratedMarket calibrate(MarketHistory history, LocalDate asOf) {
        String currency = history.currency();
        NamedValues checkpoint = Objects.requireNonNullElse(checkpoints.get(currency), NamedValues.EMPTY);
        Calibrator.Result result;
        try {
            Timer.Sample started = Timer.start();
            result = calibrator.calibrate(history, asOf, checkpoint);
            started.stop(timer);
        } catch (RuntimeException e) {
            // A round waits for every market, so even a failure is published.
            FactorFit failed = FactorFit.of(
                    FactorId.rates(currency), asOf, ModelFit.unavailable(new BadInputException(Refusals.cause(e))));
            return new CalibratedMarket(currency, asOf, List.of(failed), settings.flatten(), Program.VERSION);
        }
        if (!result.checkpoint().equals(checkpoint)) {
            checkpoints.put(currency, result.checkpoint());
        }
        result.market()
                .fit(FactorId.credit(currency))
                .map(credit -> credit.fit().fit().numbers().get("effectiveSampleSize"))
                .ifPresent(size -> sampleSizes.set(currency, size));
        return result.market();
    }

    /** Sends the market's own parameters, or why there are none, unless that repeats the last; returns their fingerprint. */
    private String publishParameters(FactorsEvent event, String last) {
        CalibratedMarket market = event.market();
        if (!market.hasCurves()) {
            return "";
        }
        ModelParameters parameters;
        try {
            parameters = MarketJoin.of(market);
        } catch (RuntimeException e) {
            Outcome outcome = Outcome.notCalibrated(market.currency(), market.asOf(), Refusals.cause(e));
            String fingerprint = Fingerprint.of(outcome);
            if (!fingerprint.equals(last)) {
                outbox.send(Topics.OUTCOMES, market.currency(), outcome);
            }
            return fingerprint;
        }
        String fingerprint = parameters.fingerprint();
        if (!fingerprint.equals(last)) {
            outbox.send(
                    Topics.PARAMETERS,
                    market.currency(),
                    new ParametersEvent(parameters, event.required(), event.receivedAtMs(), true));
        }
        return fingerprint;
    }
}
