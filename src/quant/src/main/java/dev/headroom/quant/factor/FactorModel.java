package dev.headroom.quant.factor;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** How one kind of risk factor is calibrated and simulated. Implementations hold no state, and are in the catalogue. */
public interface FactorModel {
    /** The fits of one market's factors, and what lets the next calibration go on from here. */
    record Calibration(List<FactorFit> fits, NamedValues checkpoint) {
        public static Calibration of(List<FactorFit> fits) {
            return new Calibration(fits, NamedValues.EMPTY);
        }
    }

    /** The {@link FactorId#kind} of its factors. */
    String kind();

    /** The name under which their moves count in stand-alone figures and contributions. Kinds may share one. */
    String risk();

    /**
     * Calibrates every factor of this kind that a market has up to a date. One that cannot be calibrated gets an
     * {@linkplain ModelFit#unavailable unavailable} fit.
     *
     * @param checkpoint empty, or from an earlier call. It may only save work
     */
    Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint);

    /** The dynamics that start from an available fit's state. */
    FactorDynamics dynamics(FactorFit fit, Settings settings);

    /**
     * The fit of a factor that a portfolio needs. A model may derive it from others, or fall back on a prior.
     *
     * @param calibrated the fits of every market that the factor {@link #drawsOn}
     * @return empty if there is none, which leaves it to the pricer to refuse or to do without
     */
    default Optional<FactorFit> resolve(FactorId wanted, SortedMap<FactorId, FactorFit> calibrated, Settings settings) {
        return Optional.ofNullable(calibrated.get(wanted));
    }

    /** The change between two values of a factor's history, on the scale on which its lead shock acts. */
    default double change(double from, double to) {
        return to - from;
    }

    /** Whether a market's quotes can bear on a factor of this kind. */
    default boolean drawsOn(FactorId wanted, String marketCurrency) {
        return wanted.currency().equals(marketCurrency);
    }

    /** Refuses settings that this kind cannot work with, before any market is read. */
    default void check(Settings settings) {}

    static List<FactorModel> all() {
        return Catalogue.all(FactorModel.class);
    }

    static FactorModel of(FactorId factor) {
        return Catalogue.named(FactorModel.class, FactorModel::kind, factor.kind(), "the kind of " + factor);
    }
}
