package dev.headroom.calibrator;

import dev.headroom.quant.Added;
import org.jspecify.annotations.Nullable;

/**
 * What was last published for a market that has had a live snapshot.
 *
 * @param published the fingerprint of the parameters or of the refusal; empty before the first
 * @param setup the fingerprint of the settings and program version behind it
 * @param dueSinceMs when the oldest live snapshot that it does not reflect was read, or 0 if there is none
 * @param factors the fingerprint of all its factors; absent before the first
 */
public record LiveMarket(
        String published,
        String setup,
        long dueSinceMs,
        @Added @Nullable String factors) {
    static final LiveMarket NEW = new LiveMarket("", "", 0, null);

    LiveMarket due(long nowMs) {
        return dueSinceMs == 0 ? new LiveMarket(published, setup, nowMs, factors) : this;
    }
}
