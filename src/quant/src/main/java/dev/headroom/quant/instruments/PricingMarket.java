package dev.headroom.quant.instruments;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.calibration.ModelParameters;
import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.curve.ZeroCurve;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.rates.RateDynamics;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The curves and models on which one date's positions are priced. Times are ACT/365 from that date. */
public final class PricingMarket {
    public static final double DAYS_A_YEAR = 365;

    private final ModelParameters parameters;
    private final Settings settings;
    private final RateDynamics rates;
    private final @Nullable CreditDynamics credit;
    private final @Nullable SpreadCurves spreads;

    /** A market whose dynamics are given, rather than looked up by the names in the parameters. */
    public PricingMarket(ModelParameters parameters, RateDynamics rates, @Nullable CreditDynamics credit) {
        this.parameters = parameters;
        this.settings = parameters.typedSettings();
        this.rates = rates;
        this.credit = credit;
        this.spreads = credit == null ? null : new SpreadCurves(parameters.spreads(), credit);
    }

    public static PricingMarket of(ModelParameters parameters) {
        return new PricingMarket(
                parameters,
                parameters.rateDynamics(),
                parameters.creditDynamics().orElse(null));
    }

    public ModelParameters parameters() {
        return parameters;
    }

    public Settings settings() {
        return settings;
    }

    public LocalDate asOf() {
        return parameters.asOf();
    }

    public ZeroCurve riskFree() {
        return parameters.riskFree().curve();
    }

    public RateDynamics rates() {
        return rates;
    }

    /** The maturities at which a scenario gives its rate moves. */
    public double[] rateTenors() {
        return rates.tenors();
    }

    /** The credit model, which is there whenever {@link #ratingOf} has given a rating other than {@code GOV}. */
    public CreditDynamics credit() {
        return Objects.requireNonNull(credit);
    }

    int daysTo(LocalDate date) {
        return (int) Math.min(date.toEpochDay() - asOf().toEpochDay(), Integer.MAX_VALUE);
    }

    /**
     * The rating at which a position is valued: {@code GOV} or one of {@link Rating#SCALE}.
     *
     * @throws BadInputException if the position has credit risk and the market has no credit model
     */
    public Rating ratingOf(Position position, Warnings warnings) {
        if (position.rating() == Rating.GOV) {
            return Rating.GOV;
        }
        if (spreads == null) {
            throw new BadInputException("position " + position.id() + " has credit risk, but the "
                    + parameters.currency() + " market has no credit quotes up to " + asOf()
                    + "; add spread or corporate yield quotes, or set credit.estimator=fixed with credit.parameters,"
                    + " or rate the position GOV if it is risk-free");
        }
        Rating rating = position.rating();
        if (rating == Rating.UNRATED) {
            warnings.add("Unrated, so valued as BBB", position);
            rating = Rating.BBB;
        }
        if (!spreads.isQuoted(rating)) {
            warnings.add("No quotes for rating " + rating + ", so valued on the model's spread curve", position);
        }
        return rating;
    }

    /** Today's exp(-spread × years) of a rating; 1 for {@code GOV}. */
    public double spreadDiscount(Rating rating, double years) {
        return spreadDiscount(rating, rating, years);
    }

    /** The same after a migration, which is no gain when it is a downgrade and no loss when it is an upgrade. */
    public double spreadDiscount(Rating from, Rating to, double years) {
        return to == Rating.GOV ? 1 : spreadDiscounts(from, years)[to.index()];
    }

    /** The same for a migration to each rating of the scale. */
    public double[] spreadDiscounts(Rating from, double years) {
        return Objects.requireNonNull(spreads).discountsFrom(from.index(), Math.max(years, 0));
    }
}
