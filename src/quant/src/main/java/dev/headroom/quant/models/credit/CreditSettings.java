package dev.headroom.quant.models.credit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code credit}.
 *
 * @param ratings those whose quotes calibrate the model; all when absent
 * @param recovery the share of its risk-free value that a bond keeps on default
 * @param recoveryByRating exceptions to the recovery, for the inter-rating model
 * @param liquidity whether the {@code likelihood} estimator fits a constant spread for each rating
 * @param wideningVolatility replaces the estimate of the one-year volatility of the level of spreads; 0 leaves spread
 *     moves to the model alone
 * @param matrix a one-year {@link MigrationMatrix} of the user's own
 * @param rateCorrelation between the shocks to rates and to spreads, in place of their link in both tails
 * @param parameters what the {@code fixed} estimator uses
 * @param assetCorrelation between all issuers, in place of Basel's by default probability; 0 turns clustering off
 * @param sectorCorrelation the share of the rest of its asset return that an issuer has in common with its sector
 * @param recoveryVolatility how far recoveries follow the credit cycle
 * @param issuerVolatility the one-year volatility of an issuer's spread relative to the market's
 */
public record CreditSettings(
        String model,
        Filter filter,
        Estimator estimator,
        Refit refit,
        @Nullable List<Rating> ratings,
        double recovery,
        Map<String, String> recoveryByRating,
        boolean liquidity,
        @Nullable Double wideningVolatility,
        Migration migration,
        @Nullable List<Double> matrix,
        @Nullable Double rateCorrelation,
        @Nullable Parameters parameters,
        @Nullable Double assetCorrelation,
        double sectorCorrelation,
        double recoveryVolatility,
        double issuerVolatility) {
    public static final CreditSettings DEFAULTS = new CreditSettings(
            "markov-clock",
            Filter.PARTICLE,
            Estimator.LIKELIHOOD,
            Refit.QUARTERLY,
            null,
            0.4,
            Map.of(),
            true,
            null,
            Migration.HISTORICAL,
            null,
            null,
            null,
            null,
            0.15,
            0.2,
            0.3);

    private static final double HIGHEST_RECOVERY = 0.99;

    public CreditSettings {
        requireRecovery("credit.recovery", recovery);
        recoveryByRating = checkedRecoveries(recoveryByRating);
        requireShare("assetCorrelation", Objects.requireNonNullElse(assetCorrelation, 0.0));
        requireShare("sectorCorrelation", sectorCorrelation);
        requireShare("recoveryVolatility", recoveryVolatility);
        requireShare("issuerVolatility", issuerVolatility);
        if (ratings != null) {
            BadInputException.require(
                    !ratings.isEmpty() && Rating.SCALE.containsAll(ratings),
                    "credit.ratings is %s; it must name some of %s",
                    ratings,
                    Rating.SCALE);
        }
        if (matrix != null) {
            // Refuses a bad matrix at the start, rather than at the first calibration.
            MigrationMatrix.of(matrix);
        }
        if (rateCorrelation != null) {
            BadInputException.require(
                    Math.abs(rateCorrelation) <= 1,
                    "credit.rateCorrelation is %s; it must be from -1 to 1",
                    rateCorrelation);
        }
        if (wideningVolatility != null) {
            BadInputException.require(
                    wideningVolatility >= 0 && wideningVolatility <= 2,
                    "credit.wideningVolatility is %s; it must be a decimal from 0 to 2, such as 0.3",
                    wideningVolatility);
        }
        BadInputException.require(
                estimator != Estimator.FIXED || parameters != null,
                "credit.estimator is fixed, so credit.parameters must give speed, mean, volatility, pricingSpeed,"
                        + " pricingMean and noise");
    }

    public boolean calibratesOn(Rating rating) {
        return ratings == null || ratings.contains(rating);
    }

    /** Whether the ratings' spreads move in proportion to their size, rather than by the model's own factors. */
    public boolean movesInProportion() {
        if (wideningVolatility != null) {
            return wideningVolatility > 0;
        }
        return model.equalsIgnoreCase(DEFAULTS.model)
                && (estimator == Estimator.LIKELIHOOD || estimator == Estimator.BUILT_IN);
    }

    public double recoveryOf(Rating rating) {
        String text = recoveryByRating.get(rating.name());
        return text == null ? recovery : Double.parseDouble(text);
    }

    /** The recoveries with their ratings in capitals. */
    private static Map<String, String> checkedRecoveries(Map<String, String> given) {
        Map<String, String> checked = new TreeMap<>();
        given.forEach((name, text) -> {
            String key = "credit.recoveryByRating." + name;
            String rating = name.toUpperCase(Locale.ROOT);
            BadInputException.require(
                    Rating.SCALE.stream().anyMatch(known -> known.name().equals(rating)),
                    "%s: the rating must be one of %s",
                    key,
                    Rating.SCALE);
            try {
                requireRecovery(key, Double.parseDouble(text));
            } catch (NumberFormatException e) {
                throw new BadInputException(key + ": '" + text + "' is not a number; write it like 0.4", e);
            }
            checked.put(rating, text.strip());
        });
        return Collections.unmodifiableMap(checked);
    }

    private static void requireShare(String name, double share) {
        BadInputException.require(
                share >= 0 && share <= 1,
                "credit.%s is %s; it must be a decimal from 0 to 1, such as 0.2",
                name,
                share);
    }

    private static void requireRecovery(String key, double recovery) {
        BadInputException.require(
                recovery >= 0 && recovery <= HIGHEST_RECOVERY,
                "%s is %s; it must be a decimal from 0 to %s, such as 0.4",
                key,
                recovery,
                HIGHEST_RECOVERY);
    }

    /** How the hidden intensity is followed. */
    public enum Filter {
        PARTICLE,
        GRID;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** Where the intensity's parameters come from. */
    public enum Estimator {
        LIKELIHOOD,
        MOMENTS,
        FIXED,
        BUILT_IN;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** The calendar on which parameters are estimated again. */
    public enum Refit {
        MONTHLY(1),
        QUARTERLY(3),
        YEARLY(12);

        private final int months;

        Refit(int months) {
            this.months = months;
        }

        /** The last day of the latest period that has ended by this date, which may be the date itself. */
        public LocalDate latest(LocalDate asOf) {
            YearMonth ended = YearMonth.from(asOf.plusDays(1)).minusMonths(1);
            return ended.minusMonths(ended.getMonthValue() % months).atEndOfMonth();
        }

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** How fast ratings move in a real-world scenario. */
    public enum Migration {
        HISTORICAL,
        MARKET_IMPLIED,
        NONE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * The CIR intensity under the real-world and pricing measures, which share a volatility.
     *
     * @param noise the deviation of an observed spread from the model's, as a decimal
     */
    public record Parameters(
            double speed, double mean, double volatility, double pricingSpeed, double pricingMean, double noise) {
        public Parameters {
            requireWithin("speed", speed, 1e-4, 100);
            requireWithin("mean", mean, 1e-4, 1000);
            requireWithin("volatility", volatility, 1e-3, 100);
            requireWithin("pricingSpeed", pricingSpeed, 1e-4, 100);
            requireWithin("pricingMean", pricingMean, 1e-4, 1000);
            requireWithin("noise", noise, 1e-6, 0.1);
        }

        private static void requireWithin(String name, double value, double least, double most) {
            BadInputException.require(
                    value >= least && value <= most,
                    "credit.parameters.%s is %s; it must be from %s to %s",
                    name,
                    value,
                    least,
                    most);
        }
    }
}
