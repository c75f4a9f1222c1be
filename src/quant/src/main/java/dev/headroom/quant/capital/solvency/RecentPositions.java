package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.monitoring.Alert;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a stream keeps of an undertaking: its last position, and the last one of an earlier date.
 *
 * @param latest with the path to it
 */
public record RecentPositions(
        @Nullable SolvencyPosition earlier, @Nullable SolvencyPosition latest) {
    public static final RecentPositions NONE = new RecentPositions(null, null);

    /** These after a new position, which may revise the latest date or take it back. */
    public RecentPositions then(SolvencyPosition position) {
        Optional<SolvencyPosition> before = Stream.of(Optional.ofNullable(latest), Optional.ofNullable(earlier))
                .flatMap(Optional::stream)
                .filter(known -> known.date().isBefore(position.date()))
                .findFirst();
        return new RecentPositions(
                before.orElse(null), before.map(position::after).orElse(position));
    }

    /** The limits that a new position crosses, either way. The MCR ratio has one limit, at 100%. */
    public List<Alert> alerts(SolvencyPosition position, List<Double> scrLimits) {
        List<Alert> alerts = new ArrayList<>();
        scrLimits.forEach(level -> crossed(position, "scr-ratio", "solvency ratio", level, SolvencyFigures::scrRatio)
                .ifPresent(alerts::add));
        crossed(position, "mcr-ratio", "MCR ratio", 1, SolvencyFigures::mcrRatio)
                .ifPresent(alerts::add);
        return alerts;
    }

    private Optional<Alert> crossed(
            SolvencyPosition position,
            String limit,
            String label,
            double level,
            Function<SolvencyFigures, @Nullable Double> ratioOf) {
        Double ratio = ratioOf.apply(position.inForce());
        Double last = latest == null ? null : ratioOf.apply(latest.inForce());
        boolean breached = ratio != null && ratio < level;
        if (breached == (last != null && last < level)) {
            return Optional.empty();
        }
        String state = ratio == null
                ? "The undertaking has no " + label + " any more"
                : "The undertaking's " + label + " is " + percent(ratio);
        String message = state + (breached ? ", below" : ", back within") + " the limit of " + percent(level);
        return Optional.of(new Alert(
                position.name(), position.date(), position.currency(), limit, breached, level, ratio, message));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share).replace(".0%", "%");
    }
}
