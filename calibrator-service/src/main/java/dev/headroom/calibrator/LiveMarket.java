package dev.headroom.calibrator;

/**
 * What was last published for a market that has had a live snapshot.
 *
 * @param published the fingerprint of the parameters or of the refusal; empty before the first
 * @param setup the fingerprint of the settings and program version behind it
 * @param dueSinceMs when the oldest live snapshot that it does not reflect was read, or 0 if there is none
 */
public record LiveMarket(String published, String setup, long dueSinceMs) {
    static final LiveMarket NEW = new LiveMarket("", "", 0);

    LiveMarket due(long nowMs) {
        return dueSinceMs == 0 ? new LiveMarket(published, setup, nowMs) : this;
    }
}
