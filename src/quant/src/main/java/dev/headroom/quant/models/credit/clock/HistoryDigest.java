package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.List;

/** A 64-bit name for every beginning of a history, at a few nanoseconds a quote, to tell whether a checkpoint fits. */
final class HistoryDigest {
    private final long[] digests;

    /** The context is whatever else the checkpoint depends on. */
    HistoryDigest(List<DatedSpreads> history, String context, long seed) {
        digests = new long[history.size() + 1];
        long digest = RandomStreams.key(seed, context, 0);
        int dates = 0;
        digests[0] = digest;
        for (DatedSpreads day : history) {
            digest = RandomStreams.mix(digest + day.date().toEpochDay());
            for (Spread quote : day.spreads()) {
                long column = RandomStreams.mix(
                        Double.doubleToLongBits(quote.tenor()) + quote.rating().index());
                digest = RandomStreams.mix((digest + column) ^ Double.doubleToLongBits(quote.spread()));
            }
            digests[++dates] = digest;
        }
    }

    String ofFirst(int dates) {
        return Long.toHexString(digests[dates]);
    }
}
