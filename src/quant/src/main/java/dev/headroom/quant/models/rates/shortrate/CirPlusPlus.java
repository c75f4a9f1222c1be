package dev.headroom.quant.models.rates.shortrate;

/**
 * The CIR++ model (Sivertsen, 3.1.3), with every parameter from history. The paper has no shift.
 *
 * <pre>r = x + φ(t),   dx = k (θ - x) dt + σ √x dW</pre>
 */
public final class CirPlusPlus extends SquareRootModel {
    public CirPlusPlus() {
        super(0);
    }

    @Override
    public String name() {
        return "cir++";
    }

    @Override
    ShortRateEstimate<SquareRootFactor> complete(
            ShortRateEstimate<SquareRootFactor> estimate, RateHistory history, double shift) {
        return estimate;
    }
}
