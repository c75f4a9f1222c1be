package dev.headroom.quant.pricing.loans;

import java.util.function.DoubleUnaryOperator;

/** Amounts at rising times, in years. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Payments(double[] times, double[] amounts) {
    double value(DoubleUnaryOperator discount) {
        double value = 0;
        for (int i = 0; i < times.length; i++) {
            value += amounts[i] * discount.applyAsDouble(times[i]);
        }
        return value;
    }
}
