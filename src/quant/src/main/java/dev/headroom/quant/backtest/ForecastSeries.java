package dev.headroom.quant.backtest;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Tenor;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is forecast: a zero rate or a spread at a tenor, or with neither curve nor tenor, the portfolio's loss. */
public record ForecastSeries(
        @Nullable CurveName curve, @Nullable Tenor tenor) implements Comparable<ForecastSeries> {
    static final ForecastSeries LOSS = new ForecastSeries(null, null);

    private static final Comparator<ForecastSeries> ORDER = Comparator.comparing(
                    ForecastSeries::curve, Comparator.nullsLast(Comparator.<CurveName>naturalOrder()))
            .thenComparing(ForecastSeries::tenor, Comparator.nullsLast(Comparator.<Tenor>naturalOrder()));

    /** Series that are scored together. */
    public enum Kind {
        RATES("risk-free rates", 2),
        SPREADS("spreads", 2),
        LOSS("portfolio loss", 1);

        private final String label;
        private final int sides;

        Kind(String label, int sides) {
            this.label = label;
            this.sides = sides;
        }

        /** How often a forecast should be breached, on all its sides together. */
        double nominal() {
            return sides * Band.TAIL;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    public Kind kind() {
        if (curve == null) {
            return Kind.LOSS;
        }
        return curve == CurveName.RISK_FREE ? Kind.RATES : Kind.SPREADS;
    }

    double years() {
        return Objects.requireNonNull(tenor).years();
    }

    @Override
    public int compareTo(ForecastSeries other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return curve == null ? Kind.LOSS.toString() : curve + " " + tenor;
    }
}
