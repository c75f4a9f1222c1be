package dev.headroom.quant;

/**
 * Adds models, pricers, settings or checks to the {@link Catalogue}.
 *
 * <p>Extensions are found by {@link java.util.ServiceLoader}, so that no layer has to name what is built on it.
 */
public interface Extension {
    /** Adds this extension's parts. It must not read the catalogue, which is not complete yet. */
    void register(Catalogue.Builder catalogue);
}
