package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.capital.monitoring.Alert;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the work on a date ended: with a portfolio's figure, with its refusal, or with a market that was not calibrated.
 *
 * @param portfolio absent when the market could not be calibrated
 * @param run 0 when there was no run
 * @param refusal why there is no figure; absent when there is one, and when a replay found nothing new to value
 * @param retracted whether it takes back every earlier figure of the portfolio for the date
 * @param breaches the limits that the figure is beyond; absent unless it is the portfolio's latest
 */
public record Outcome(
        String currency,
        LocalDate asOf,
        @Nullable String portfolio,
        long run,
        @Nullable String refusal,
        @Added boolean retracted,
        @Added @Nullable List<Alert> breaches) {

    public Outcome(String currency, LocalDate asOf, @Nullable String portfolio, long run, @Nullable String refusal) {
        this(currency, asOf, portfolio, run, refusal, false, null);
    }

    /** It has a refusal too, so that a reader who knows nothing of retractions does not take it for a figure. */
    public static Outcome retraction(PortfolioVersion portfolio, LocalDate asOf) {
        return new Outcome(portfolio.currency(), asOf, portfolio.id(), 0, "retracted", true, null);
    }

    public static Outcome notCalibrated(String currency, LocalDate asOf, String cause) {
        return new Outcome(currency, asOf, null, 0, cause);
    }

    public boolean hasFigure() {
        return refusal == null && run != 0;
    }

    /** What the outcome is about: the portfolio, or else the market. */
    public String subject() {
        return portfolio == null ? currency : portfolio;
    }
}
