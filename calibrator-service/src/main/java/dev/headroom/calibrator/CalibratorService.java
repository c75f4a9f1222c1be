package dev.headroom.calibrator;

import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.hold.QuotedDate;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topics;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.KStream;

/** Market snapshots in, model parameters out. The only service that reads the settings that bear on a figure. */
public final class CalibratorService {
    static final String HISTORY = "history";
    static final String CHECKPOINTS = "checkpoints";
    static final String LIVE_MARKETS = "live-markets";
    static final String MARKS = "marks";
    static final String REVISIONS = "revisions";
    static final String FEEDS = "feeds";
    static final String FEED_ALERTS = "feed-alerts";
    static final String FLOODS = "floods";
    static final String FLOOD_ALERTS = "flood-alerts";

    private CalibratorService() {}

    public static Wiring wiring(Cluster cluster, Settings settings, AlertSettings alerts) {
        FactorModel.all().forEach(model -> model.check(settings));
        Wiring wiring = new Wiring(cluster, "calibrator");
        wiring.config(StreamsConfig.NUM_STREAM_THREADS_CONFIG, 1);

        KStream<String, Outbox.Letter> letters = wiring.read(Topics.QUOTES)
                .process(
                        () -> new Recalibration(
                                settings, alerts, cluster.settings().settleMs(), cluster.metrics()),
                        wiring.store(HISTORY, MarketSnapshot.class),
                        wiring.store(CHECKPOINTS, NamedValues.class),
                        wiring.store(LIVE_MARKETS, LiveMarket.class),
                        wiring.store(MARKS, QuotedDate.class),
                        wiring.store(REVISIONS, Serdes.Long()),
                        wiring.store(FEEDS, Feed.class),
                        wiring.store(FEED_ALERTS, AlertState.class));
        Outbox.deliver(
                wiring,
                letters,
                Topics.FACTORS,
                Topics.PARAMETERS,
                Topics.OUTCOMES,
                Topics.REVISIONS,
                Topics.PIPELINE_ALERTS);
        // One calibrator is active at a time, so this is also the place to watch every service's dead letters.
        Outbox.deliver(
                wiring,
                wiring.read(DeadLetter.TOPIC)
                        .process(
                                DeadLetterWatch::new,
                                wiring.store(FLOODS, DeadLetterWatch.Flood.class),
                                wiring.store(FLOOD_ALERTS, AlertState.class)),
                Topics.PIPELINE_ALERTS);
        return wiring;
    }
}
