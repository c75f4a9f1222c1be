package dev.headroom.quant.factor;

/** A time at which scenarios are observed. */
public enum Horizon {
    ONE_MONTH(1),
    ONE_YEAR(12);

    private final int months;

    Horizon(int months) {
        this.months = months;
    }

    public int months() {
        return months;
    }

    public double years() {
        return months / 12.0;
    }

    /** Whether gains at this horizon are reported by risk. At the other only their sum is, which takes less work. */
    public boolean isSplitByRisk() {
        return this == ONE_YEAR;
    }
}
