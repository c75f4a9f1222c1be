package dev.headroom.quant.pricing;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.risk.CreditFactor;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The curves and models on which one date's positions of one {@link PricingBasis} are priced. Times are ACT/365 from
 * that date. Safe for use by several threads.
 *
 * <p>A model is prepared when it is first asked for, so what needs only today's curves can be priced without history.
 */
public final class PricingMarket {
    public static final double DAYS_A_YEAR = 365;

    /** What the markets of all bases of one run share. */
    private record Shared(
            ModelParameters parameters,
            Settings settings,
            Map<FactorId, FactorFit> fits,
            Map<FactorId, FactorDynamics> dynamics,
            Map<PricingBasis, PricingMarket> markets) {}

    private final Shared shared;
    private final PricingBasis basis;
    private final ModelParameters parameters;
    private volatile @Nullable CreditRisk credit;

    private PricingMarket(Shared shared, PricingBasis basis) {
        this.shared = shared;
        this.basis = basis;
        parameters = basis.equals(PricingBasis.of(shared.parameters.currency())) ? shared.parameters : seenFromBasis();
    }

    /** The market of the reporting currency. */
    public static PricingMarket of(ModelParameters parameters) {
        return of(parameters, Map.of());
    }

    /** The same with some factors' dynamics given, rather than looked up by the names in their fits. */
    public static PricingMarket of(ModelParameters parameters, Map<FactorId, FactorDynamics> dynamics) {
        Map<FactorId, FactorFit> fits = new HashMap<>();
        parameters.fits().forEach(fit -> fits.put(fit.factor(), fit));
        Shared shared = new Shared(
                parameters,
                parameters.typedSettings(),
                fits,
                new ConcurrentHashMap<>(dynamics),
                new ConcurrentHashMap<>());
        PricingBasis home = PricingBasis.of(parameters.currency());
        return shared.markets.computeIfAbsent(home, basis -> new PricingMarket(shared, basis));
    }

    /**
     * The same date's market on another basis.
     *
     * @throws BadInputException if its curve is missing
     */
    public PricingMarket on(PricingBasis other) {
        return shared.markets.computeIfAbsent(other, key -> new PricingMarket(shared, key));
    }

    /** The market of a currency's risk-free curve. */
    public PricingMarket in(String currency) {
        return on(PricingBasis.of(currency));
    }

    public PricingBasis basis() {
        return basis;
    }

    public String reportingCurrency() {
        return shared.parameters.currency();
    }

    /** The parameters of the whole run. */
    public ModelParameters run() {
        return shared.parameters;
    }

    /** Parameters whose own rates and credit are this basis's curve and spreads. */
    public ModelParameters parameters() {
        return parameters;
    }

    /** One of the run's factors; empty if no market has it, or no pricer has asked for it. */
    public Optional<FactorFit> fit(FactorId factor) {
        return Optional.ofNullable(shared.fits.get(factor));
    }

    /** The dynamics of one of the run's factors; refused if it could not be calibrated. */
    public FactorDynamics dynamics(FactorId factor) {
        return shared.dynamics.computeIfAbsent(factor, key -> {
            FactorFit fit = fit(key).orElseThrow();
            fit.fit().required();
            return FactorModel.of(key).dynamics(fit, shared.settings);
        });
    }

    /**
     * Today's price of a currency in the reporting one.
     *
     * @throws BadInputException if no market gives it
     */
    public double exchangeRate(String currency) {
        String reporting = reportingCurrency();
        if (currency.equals(reporting)) {
            return 1;
        }
        FactorFit rate = fit(FactorId.fx(reporting, currency))
                .orElseThrow(() -> new BadInputException(
                        "there is no exchange rate of " + currency + " in " + reporting + " up to " + asOf()
                                + "; add a levels file with that rate, its inverse, or both against a third currency"));
        rate.fit().required();
        return rate.level();
    }

    private DatedCurve lessInflation(DatedCurve nominal) {
        double inflation = shared.settings.section(FallbackSettings.class).inflation();
        return new DatedCurve(nominal.date(), nominal.curve().shifted(-inflation), nominal.longestTenor());
    }

    private ModelParameters seenFromBasis() {
        ModelParameters run = shared.parameters;
        FactorFit curve = fit(basis.curve())
                .orElseThrow(() -> new BadInputException(
                        "there is no " + basis.curve() + " curve up to " + run.asOf() + "; add a market file with it"));
        Optional<FactorFit> credit = fit(basis.spreads());
        return new ModelParameters(
                basis.currency(),
                run.asOf(),
                basis.lessInflation() ? lessInflation(requireNonNull(curve.curve())) : requireNonNull(curve.curve()),
                credit.map(FactorFit::spreads).orElse(List.of()),
                curve.fit(),
                credit.map(FactorFit::fit).orElse(null),
                Correlation.find(run.allCorrelations(), basis.curve(), basis.spreads())
                        .orElse(0),
                run.settings(),
                run.programVersion(),
                curve.warnings());
    }

    public Settings settings() {
        return shared.settings;
    }

    public LocalDate asOf() {
        return parameters.asOf();
    }

    public ZeroCurve riskFree() {
        return parameters.riskFree().curve();
    }

    public RateDynamics rates() {
        return (RateDynamics) dynamics(basis.curve());
    }

    /** The maturities at which a scenario gives its rate moves. */
    public double[] rateTenors() {
        return rates().tenors();
    }

    /** Whether the run has this basis's spreads. It does whenever {@link #ratingOf} has given a rating other than {@code GOV}. */
    public boolean hasCredit() {
        return parameters.credit() != null;
    }

    public CreditRisk credit() {
        CreditRisk known = credit;
        if (known == null) {
            known = (CreditRisk) dynamics(basis.spreads());
            credit = known;
        }
        return known;
    }

    public int daysTo(LocalDate date) {
        return (int) Math.min(date.toEpochDay() - asOf().toEpochDay(), Integer.MAX_VALUE);
    }

    /**
     * The rating at which a position is valued: {@code GOV} or one of {@link Rating#SCALE}.
     *
     * @throws BadInputException if the position has credit risk, and neither it nor the market says what it is worth
     */
    public Rating ratingOf(Position position, Warnings warnings) {
        if (basis.spreads().kind().equals(FactorId.SOVEREIGN)) {
            return sovereignRating(position, warnings);
        }
        if (position.rating() == Rating.GOV) {
            return Rating.GOV;
        }
        ModelFit fit = parameters.credit();
        boolean unquoted = fit != null && CreditFactor.knowsNoSpreads(fit);
        if (fit == null || (unquoted && !Pricer.hasOwnSpread(position))) {
            throw new BadInputException(
                    "position " + position.id() + " has credit risk, but the " + parameters.currency()
                            + " market has no credit quotes up to " + asOf()
                            + "; give it a price, or add spread or corporate yield quotes (one day's will do),"
                            + " or set credit.estimator=fixed with credit.parameters, or rate the position GOV if it is risk-free");
        }
        Rating rating = position.rating();
        if (rating == Rating.UNRATED) {
            warnings.add("Unrated, so valued as BBB", position);
            rating = Rating.BBB;
        }
        if (!credit().isQuoted(rating) && !Pricer.hasOwnSpread(position)) {
            warnings.add("No quotes for rating " + rating + ", so valued on the model's spread curve", position);
        }
        return rating;
    }

    /** A state that is rated {@code GOV} is valued as the sovereign tables' AAA, which has its spread and never defaults. */
    private Rating sovereignRating(Position position, Warnings warnings) {
        Rating rating = position.rating();
        if (parameters.spreads().isEmpty()) {
            String lacks = "No curve sovereign:" + basis.spreads().name();
            if (position.price() != null) {
                warnings.add(lacks + ", so the spread in the price moves by the sovereign prior", position);
            } else {
                warnings.add(lacks + " and no price, so valued as risk-free", position);
                if (rating == Rating.GOV || rating == Rating.UNRATED) {
                    return Rating.GOV;
                }
            }
        }
        if (rating == Rating.UNRATED) {
            warnings.add("Unrated, so valued as BBB", position);
            return Rating.BBB;
        }
        return rating == Rating.GOV ? Rating.AAA : rating;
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
        return credit().discountsFrom(from, years);
    }
}
