package dev.headroom.ingest.market;

import dev.headroom.ingest.market.layout.Observation;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.QuoteKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rate that is a hundred times too small or too large: 0.0425 among 4.25s, or the reverse.
 *
 * <p>Being near zero is no evidence. A cell is suspect only if it is far from a neighbour as it stands and close to it
 * once the point is moved. It is refused if the neighbours on both sides, in time or in tenor, or one of each, say so;
 * if only the dates on one side do, it is flagged.
 */
final class UnitSlips {
    /** How close, as a share of the neighbour, a rate must come once its point is moved. */
    private static final double CLOSE = 0.3;

    /** In percentage points: a slip smaller than this cannot be told from a market near zero. */
    private static final double SMALLEST_GAP = 0.5;

    private static final int FURTHEST_DAYS = 100;
    private static final int SHOWN = 5;

    private final boolean refuse;
    private final Notes notes;
    private int flagged;

    /** With {@code refuse} off, every suspect cell is only flagged. */
    UnitSlips(boolean refuse, Notes notes) {
        this.refuse = refuse;
        this.notes = notes;
    }

    /** Checks one curve, given as its dates in order, each with its tenors in order. */
    void check(List<List<Observation>> dates) {
        Map<Double, List<Cell>> tenors = new TreeMap<>();
        for (List<Observation> date : dates) {
            for (int i = 0; i < date.size(); i++) {
                tenors.computeIfAbsent(date.get(i).series().tenor().years(), years -> new ArrayList<>())
                        .add(new Cell(date.get(i), at(date, i - 1), at(date, i + 1)));
            }
        }
        tenors.values().forEach(this::checkTenor);
    }

    private record Cell(
            Observation seen,
            @Nullable Observation shorter,
            @Nullable Observation longer) {
        @Nullable
        Observation slippedFromTenor() {
            return slipped(seen, shorter) ? shorter : slipped(seen, longer) ? longer : null;
        }
    }

    private void checkTenor(List<Cell> cells) {
        Observation firstDoubt = null;
        Observation itsNeighbour = null;
        boolean wholeTenor = true;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Observation seen = cell.seen();
            Observation before = near(seen, cells, i - 1);
            Observation after = near(seen, cells, i + 1);
            Observation byTenor = cell.slippedFromTenor();
            Observation byDate = slipped(seen, before) ? before : slipped(seen, after) ? after : null;
            wholeTenor &= byTenor != null;
            if (seen.value() == 0 && isFarFromZero(before) && (after == null || isFarFromZero(after))) {
                flag(seen.cell() + " is 0 among rates that are not; leave the cell blank if the rate is missing");
            }
            if (byDate != null && (byTenor != null || (slipped(seen, before) && slipped(seen, after)))) {
                report(seen, byDate, true);
            } else if (byTenor != null && slipped(seen, cell.shorter()) && slipped(seen, cell.longer())) {
                report(seen, byTenor, true);
            } else if (byDate != null && firstDoubt == null && isOutnumbered(cells, i)) {
                firstDoubt = seen;
                itsNeighbour = byDate;
            }
        }
        if (firstDoubt != null && itsNeighbour != null) {
            report(firstDoubt, itsNeighbour, false);
        }
        Cell first = cells.get(0);
        Observation neighbour = first.slippedFromTenor();
        if (wholeTenor && neighbour != null && (first.shorter() == null || first.longer() == null)) {
            report(first.seen(), neighbour, false);
        }
    }

    /** Whether the two dates before, or at the start the two after, agree with each other against this one. */
    private static boolean isOutnumbered(List<Cell> cells, int i) {
        int step = i == 0 ? 1 : -1;
        Observation seen = cells.get(i).seen();
        return slipped(seen, near(seen, cells, i + step)) && slipped(seen, near(seen, cells, i + 2 * step));
    }

    private void report(Observation seen, Observation neighbour, boolean certain) {
        boolean small = Math.abs(seen.value()) < Math.abs(neighbour.value());
        String message = seen.cell() + " is about " + (small ? "a hundredth of" : "100 times") + " the "
                + neighbour.series().tenor() + " rate of " + neighbour.date() + ", " + neighbour.value()
                + "%; write both in one unit (4.25 for 4.25%)";
        // The credit filter has its own treatment of a spread that is far too wide.
        if (certain && refuse && (small || seen.series().quote() != QuoteKind.SPREAD)) {
            throw new BadInputException(message + ", or set input.unit to percent if it is right");
        }
        flag(message);
    }

    private static boolean isFarFromZero(@Nullable Observation seen) {
        return seen != null && Math.abs(seen.value()) > 2 * SMALLEST_GAP;
    }

    private void flag(String message) {
        if (++flagged <= SHOWN) {
            notes.add("warning: " + message + (flagged == SHOWN ? ". Further such cells are not listed" : ""));
        }
    }

    private static boolean slipped(Observation seen, @Nullable Observation neighbour) {
        if (neighbour == null || Math.abs(seen.value() - neighbour.value()) < SMALLEST_GAP) {
            return false;
        }
        double ratio = seen.value() / neighbour.value();
        return Math.abs(100 * ratio - 1) < CLOSE || Math.abs(100 / ratio - 1) < CLOSE;
    }

    private static @Nullable Observation near(Observation seen, List<Cell> cells, int index) {
        Cell other = at(cells, index);
        boolean near = other != null
                && Math.abs(other.seen().date().toEpochDay() - seen.date().toEpochDay()) <= FURTHEST_DAYS;
        return other != null && near ? other.seen() : null;
    }

    private static <T> @Nullable T at(List<T> list, int index) {
        return index >= 0 && index < list.size() ? list.get(index) : null;
    }
}
