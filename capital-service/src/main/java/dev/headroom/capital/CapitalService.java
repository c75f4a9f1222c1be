package dev.headroom.capital;

import dev.headroom.quant.capital.monitoring.OpenVar;
import dev.headroom.quant.capital.monitoring.ScrHistory;
import dev.headroom.quant.capital.monitoring.VarScorecard;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.events.ValuedBatch;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Purging;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;

/** Scenarios in, figures out. Every instance values a share of each run, and one task merges each portfolio's. */
public final class CapitalService {
    static final String BATCHES = "batches";
    static final String LAST_RUNS = "last-runs";
    static final String HISTORIES = "histories";
    static final String SCORECARDS = "scorecards";
    static final String OPEN_VARS = "open-vars";
    static final String BASES = "bases";

    private CapitalService() {}

    public static Wiring wiring(Cluster cluster, PortfolioSource portfolios) {
        Wiring wiring = new Wiring(cluster, "capital");
        Valuations valuations = new Valuations(portfolios, cluster.metrics());

        wiring.write(
                Purging.consume(wiring, Topics.SCENARIOS)
                        .flatMapValues(valuations::value)
                        .selectKey((key, valued) -> valued.entry().portfolio().id()),
                Topics.VALUED);

        KStream<String, Outbox.Letter> results = Purging.consume(wiring, Topics.VALUED)
                .process(
                        () -> new Merger(valuations, portfolios, cluster.metrics()),
                        wiring.store(BATCHES, ValuedBatch.class),
                        wiring.store(BASES, Basis.class),
                        wiring.store(LAST_RUNS, Serdes.Long()),
                        wiring.store(SCORECARDS, VarScorecard.class),
                        wiring.store(OPEN_VARS, OpenVar.class),
                        wiring.store(HISTORIES, ScrHistory.class));
        Outbox.deliver(wiring, results, Topics.SCR, Topics.ROLLING, Topics.ALERTS, Topics.OUTCOMES);
        PositionStage.addTo(wiring, portfolios, cluster.metrics());
        return wiring;
    }
}
