package dev.headroom.quant.market.history;

import dev.headroom.quant.market.MarketDate;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Quotes of one date that were too far from the last good ones to be taken at once, and what became of them.
 *
 * @param series the curve, index or volatility surface at fault, such as {@code risk-free} or {@code equity/shares}
 * @param whole whether the date's other quotes are held with it
 * @param cause names the worst quote, and its last good value
 * @param decidedOn the later date whose quotes settled its fate; absent while it is held
 */
public record HeldTick(
        MarketDate date,
        String series,
        boolean whole,
        String cause,
        Fate fate,
        @Nullable LocalDate decidedOn) {

    /** What has become of a held tick. */
    public enum Fate {
        HELD,
        /** The next date agreed with it. */
        TAKEN,
        /** The next date did not. */
        LEFT_OUT
    }

    /** This tick once a later date has settled it. */
    public HeldTick decided(Fate outcome, LocalDate on) {
        return new HeldTick(date, series, whole, cause, outcome, on);
    }

    /** Whether a reader who knows nothing after a date would still find it held. */
    public boolean isHeldOn(LocalDate asOf) {
        return !date.date().isAfter(asOf) && (decidedOn == null || decidedOn.isAfter(asOf));
    }

    /** What happened and why, as a sentence without its full stop. */
    public String message() {
        String subject = whole ? "The snapshot " + date : date + "/" + series;
        return switch (fate) {
            case HELD -> subject + " is held: " + cause;
            case TAKEN -> subject + " was held until " + decidedOn + " agreed with it: " + cause;
            case LEFT_OUT -> subject + " is left out, since " + decidedOn + " did not agree with it: " + cause;
        };
    }
}
