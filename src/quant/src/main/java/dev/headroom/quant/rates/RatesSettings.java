package dev.headroom.quant.rates;

/** The settings under {@code rates}. */
public record RatesSettings(String model) {
    public static final RatesSettings DEFAULTS = new RatesSettings("lmm");
}
