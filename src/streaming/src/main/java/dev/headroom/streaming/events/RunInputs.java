package dev.headroom.streaming.events;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a run's parameters came from, so that they can be calibrated again.
 *
 * @param parameters their fingerprint, as a figure's trace has it
 * @param settings every setting that bears on a figure
 */
public record RunInputs(String parameters, List<MarketVersion> markets, Map<String, String> settings) {
    /**
     * A market as it was calibrated.
     *
     * @param revision its latest {@link MarketRevision} then; 0 if an earlier release calibrated it
     */
    public record MarketVersion(String currency, LocalDate asOf, long revision) {}

    public RunInputs {
        markets = List.copyOf(markets);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
