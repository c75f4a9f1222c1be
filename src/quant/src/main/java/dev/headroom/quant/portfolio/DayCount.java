package dev.headroom.quant.portfolio;

/** How a coupon accrues. {@code ACT/ACT} is ICMA's, and {@code 30/360} the bond basis, which has no rule for February. */
public enum DayCount {
    ACT_ACT("ACT/ACT"),
    ACT_360("ACT/360"),
    ACT_365("ACT/365"),
    THIRTY_360("30/360"),
    THIRTY_E_360("30E/360"),
    THIRTY_360_US("30/360 US"),
    ACT_ACT_ISDA("ACT/ACT ISDA");

    private final String label;

    DayCount(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
