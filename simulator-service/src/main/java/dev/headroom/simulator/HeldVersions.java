package dev.headroom.simulator;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.Scope;
import dev.headroom.streaming.events.PortfolioVersion;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The versions of one portfolio that are on the topic of portfolio versions.
 *
 * @param current the version of new runs; absent once the portfolio is withdrawn
 * @param valued those of its last two dates with a figure: the next figure's change is measured from one of them
 * @param published all these, and any other that an unfinished run has
 * @param scope of the current version; absent in stored format 1, whose portfolios use their own market alone
 */
public record HeldVersions(
        @Nullable PortfolioVersion current,
        List<Valued> valued,
        List<PortfolioVersion> published,
        @Added @Nullable Scope scope) {
    static final HeldVersions NONE = new HeldVersions(null, List.of(), List.of(), null);

    /** The version in the last figure of a date. */
    public record Valued(LocalDate asOf, PortfolioVersion version) {}

    HeldVersions valuedOn(LocalDate asOf, PortfolioVersion version) {
        NavigableMap<LocalDate, Valued> byDate = new TreeMap<>();
        valued.forEach(earlier -> byDate.put(earlier.asOf(), earlier));
        byDate.put(asOf, new Valued(asOf, version));
        return new HeldVersions(
                current, byDate.descendingMap().values().stream().limit(2).toList(), published, scope);
    }

    HeldVersions retracted(LocalDate asOf) {
        return new HeldVersions(
                current,
                valued.stream().filter(date -> !date.asOf().equals(asOf)).toList(),
                published,
                scope);
    }

    boolean needs(PortfolioVersion version) {
        return version.equals(current) || valued.stream().map(Valued::version).anyMatch(version::equals);
    }
}
