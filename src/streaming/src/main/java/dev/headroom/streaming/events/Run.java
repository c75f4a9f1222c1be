package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.ModelParameters;
import java.time.LocalDate;
import java.util.List;

/**
 * One set of parameters, and the exact versions of the portfolios that are valued in its scenarios.
 *
 * @param id higher for a later run
 * @param batches how many batches share its blocks
 * @param receivedAtMs when the pipeline read the snapshot or portfolio that caused it; bears on no figure
 */
public record Run(long id, ModelParameters parameters, List<Entry> entries, int batches, long receivedAtMs) {
    /**
     * A portfolio in a run.
     *
     * @param after the unfinished run whose figure of this portfolio must come out first, or 0 if there is none
     * @param retracted dates whose figures are taken back first; if there are any, so are all after the run's date
     */
    public record Entry(
            PortfolioVersion portfolio, long after, @Added List<LocalDate> retracted) {
        public Entry(PortfolioVersion portfolio, long after) {
            this(portfolio, after, List.of());
        }
    }

    public Run {
        entries = List.copyOf(entries);
    }

    public Run with(List<Entry> others) {
        return new Run(id, parameters, others, batches, receivedAtMs);
    }
}
