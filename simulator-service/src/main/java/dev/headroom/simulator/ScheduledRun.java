package dev.headroom.simulator;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import java.time.LocalDate;
import java.util.List;

/**
 * A run that is waiting or in flight.
 *
 * @param portfolios those whose outcome has not come back
 * @param sends how often its batches were requested; 0 while it waits
 * @param sentAtMs when they last were
 * @param retractions those that it carries, once it has started
 */
public record ScheduledRun(
        long id,
        ParametersEvent cause,
        List<PortfolioVersion> portfolios,
        int batches,
        int sends,
        long sentAtMs,
        @Added List<Retraction> retractions) {
    boolean started() {
        return sends > 0;
    }

    /** Runs of the same factors follow each other; others need not wait for them. */
    List<FactorId> lane() {
        return cause.parameters().fits().stream().map(FactorFit::factor).toList();
    }

    boolean has(String portfolio) {
        return portfolios.stream().anyMatch(version -> version.id().equals(portfolio));
    }

    ScheduledRun without(String portfolio) {
        List<PortfolioVersion> rest = portfolios.stream()
                .filter(version -> !version.id().equals(portfolio))
                .toList();
        return new ScheduledRun(id, cause, rest, batches, sends, sentAtMs, retractions);
    }

    ScheduledRun sent(int batchCount, long nowMs) {
        return new ScheduledRun(id, cause, portfolios, batchCount, sends + 1, nowMs, retractions);
    }

    ScheduledRun carrying(List<Retraction> carried) {
        return new ScheduledRun(id, cause, portfolios, batches, sends, sentAtMs, carried);
    }

    List<LocalDate> retracted(String portfolio) {
        return retractions.stream()
                .filter(retraction -> retraction.portfolio().equals(portfolio))
                .flatMap(retraction -> retraction.dates().stream())
                .toList();
    }
}
