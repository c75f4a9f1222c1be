package dev.headroom.quant.credit;

/** The settings under {@code credit}. */
public record CreditSettings(String model) {
    public static final CreditSettings DEFAULTS = new CreditSettings("markov-clock");
}
