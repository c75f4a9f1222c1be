package dev.headroom.quant.credit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code credit}.
 *
 * @param recovery the share of its risk-free value that a bond keeps on default
 * @param liquidity whether the {@code likelihood} estimator fits a constant spread for each rating
 * @param wideningVolatility replaces the estimate of the one-year volatility that the intensity leaves unexplained
 * @param parameters what the {@code fixed} estimator uses
 */
public record CreditSettings(
        String model,
        Filter filter,
        Estimator estimator,
        Refit refit,
        double recovery,
        boolean liquidity,
        @Nullable Double wideningVolatility,
        Migration migration,
        @Nullable Parameters parameters) {
    public static final CreditSettings DEFAULTS = new CreditSettings(
            "markov-clock",
            Filter.PARTICLE,
            Estimator.LIKELIHOOD,
            Refit.QUARTERLY,
            0.4,
            true,
            null,
            Migration.HISTORICAL,
            null);

    private static final double HIGHEST_RECOVERY = 0.95;

    public CreditSettings {
        BadInputException.require(
                recovery >= 0 && recovery <= HIGHEST_RECOVERY,
                "credit.recovery is %s; it must be a decimal from 0 to %s, such as 0.4",
                recovery,
                HIGHEST_RECOVERY);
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

    /** How the hidden intensity is followed. */
    public enum Filter {
        PARTICLE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** Where the intensity's parameters come from. */
    public enum Estimator {
        LIKELIHOOD,
        FIXED;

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
