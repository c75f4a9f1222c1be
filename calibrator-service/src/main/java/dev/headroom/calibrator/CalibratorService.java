package dev.headroom.calibrator;

import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.KStream;

/** Market snapshots in, model parameters out. The only service that reads the settings that bear on a figure. */
public final class CalibratorService {
    static final String HISTORY = "history";
    static final String CHECKPOINTS = "checkpoints";
    static final String LIVE_MARKETS = "live-markets";

    private CalibratorService() {}

    public static Wiring wiring(Cluster cluster, Settings settings) {
        FactorModel.all().forEach(model -> model.check(settings));
        Wiring wiring = new Wiring(cluster, "calibrator");
        wiring.config(StreamsConfig.NUM_STREAM_THREADS_CONFIG, 1);

        KStream<String, Outbox.Letter> letters = wiring.read(Topics.QUOTES)
                .process(
                        () -> new Recalibration(settings, cluster.metrics()),
                        wiring.store(HISTORY, MarketSnapshot.class),
                        wiring.store(CHECKPOINTS, NamedValues.class),
                        wiring.store(LIVE_MARKETS, LiveMarket.class));
        Outbox.deliver(wiring, letters, Topics.FACTORS, Topics.PARAMETERS, Topics.OUTCOMES);
        return wiring;
    }
}
