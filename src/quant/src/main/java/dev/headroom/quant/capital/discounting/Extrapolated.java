package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One method's curves, as continuous zero rates by maturity in years. */
interface Extrapolated {
    double basic(double years);

    double withVa(double years);

    /** The basic curve after a shock to its rates, which also moves the ultimate forward rate by so much. */
    default DoubleUnaryOperator shocked(DoubleBinaryOperator shock, double ufrShift) {
        return years -> shock.applyAsDouble(basic(years), years);
    }

    @Nullable
    Double alpha();

    /** Empty if the curve moves with the market's at every maturity. */
    Optional<LongEnd> longEnd();

    /** A curve that is the basic one as it comes. The adjustment is added to its annual rates at every maturity. */
    record AsGiven(ZeroCurve curve, double va) implements Extrapolated {
        @Override
        public double basic(double years) {
            return curve.zeroRate(years);
        }

        @Override
        public double withVa(double years) {
            return Math.log1p(Math.expm1(basic(years)) + va);
        }

        @Override
        public @Nullable Double alpha() {
            return null;
        }

        @Override
        public Optional<LongEnd> longEnd() {
            return Optional.empty();
        }
    }
}
