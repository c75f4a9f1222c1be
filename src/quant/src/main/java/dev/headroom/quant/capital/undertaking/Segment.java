package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.Labels;
import java.util.Arrays;

/** The segments of non-life insurance (annex II) and of health insurance that is run like it (annex XIV). */
public enum Segment {
    MOTOR_LIABILITY("R0050"),
    OTHER_MOTOR("R0060", 1),
    MARINE("R0070", 1),
    FIRE("R0080"),
    GENERAL_LIABILITY("R0090", 1),
    CREDIT("R0100", 5),
    LEGAL_EXPENSES("R0110", 1, 2, 5, 6),
    ASSISTANCE("R0120", 2, 3, 4),
    MISCELLANEOUS("R0130", 1, 2, 3, 4, 5, 6, 7, 8),
    NP_CASUALTY("R0150", 5, 6, 7),
    NP_MARINE("R0160", 3, 4, 9),
    NP_PROPERTY("R0170", 4, 8),
    MEDICAL("R0020"),
    INCOME("R0030", 13),
    WORKERS("R0040", 13, 14),
    NP_HEALTH("R0140", 13, 14, 15);

    private final String row;
    private final int closeTo;

    /** The numbers, from 1, are those of the earlier segments with which it correlates at 0.5 (annexes IV and XV). */
    Segment(String row, int... close) {
        this.row = row;
        closeTo = Arrays.stream(close).map(number -> 1 << (number - 1)).sum();
    }

    public static Segment parse(String label) {
        return Labels.parse(Segment.class, label);
    }

    /** Its row in the template of the minimum capital requirement. */
    public String row() {
        return row;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the regulation's.
    public double correlationWithEarlier(Segment earlier) {
        return (closeTo >> earlier.ordinal() & 1) == 1 ? 0.5 : 0.25;
    }

    public boolean isHealth() {
        return compareTo(MEDICAL) >= 0;
    }

    /** Whether non-proportional reinsurance lowers its premium risk (article 117(3)). */
    public boolean hasReinsuranceRelief() {
        return this == MOTOR_LIABILITY || this == FIRE || this == GENERAL_LIABILITY;
    }

    boolean diversifies() {
        return this != CREDIT && !name().startsWith("NP_");
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
