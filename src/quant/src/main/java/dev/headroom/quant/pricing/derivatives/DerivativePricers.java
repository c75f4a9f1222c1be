package dev.headroom.quant.pricing.derivatives;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.PilotPaths;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The pricers of derivatives. A negative notional is the other side, and the counterparty bears on no price. */
public final class DerivativePricers {
    /** A positive notional receives the fixed rate. A swap is a set of risk-free payments, and is netted with the others. */
    public static final Pricer SWAP = new Swaps();

    public static final Pricer SWAPTION = new RateOptions(VolatilityQuote.Kind.SWAPTION);

    /** Prices floors too. */
    public static final Pricer CAP = new RateOptions(VolatilityQuote.Kind.CAP);

    public static final Pricer FX_FORWARD = new Forwards();
    public static final Pricer EQUITY_OPTION = new EquityOptions();

    /** A strike this many times above or below today's level is more likely a slip than a contract. */
    private static final double DOUBTFUL_STRIKE = 4;

    private DerivativePricers() {}

    private record Swaps() implements Pricer {
        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            return each(
                    positions,
                    warnings,
                    position -> CashFlows.of(
                            SwapLegs.of(position, market, warnings).payments(position.notional()), Rating.GOV, market));
        }

        @Override
        public double accrued(Position position, PricingMarket market) {
            return position.notional()
                    * SwapLegs.of(position, market, new Warnings()).accrued();
        }
    }

    private record RateOptions(VolatilityQuote.Kind options) implements Pricer {
        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            return Set.of(FactorId.rates(position.currency()), volatility(position, options));
        }

        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            FactorId volatility = volatility(positions.get(0), options);
            VolatilitySurface surface = surface(positions.get(0), options, market);
            PilotPaths pilot = new PilotPaths(market);
            return each(positions, warnings, position -> {
                if (options == VolatilityQuote.Kind.SWAPTION) {
                    return swaption(position, surface, market, warnings);
                }
                CapFloor cap = CapFloor.of(position, surface, volatility, market, pilot, warnings);
                return new Derivative<>(cap.kind(), List.of(cap));
            });
        }

        private Instrument swaption(
                Position position, VolatilitySurface surface, PricingMarket market, Warnings warnings) {
            int side = side(position, "receiver", "payer");
            SwapLegs swap = SwapLegs.of(position, market, new Warnings());
            LocalDate expiry = swap.effective();
            if (expiry == null) {
                throw new BadInputException(position.id()
                        + " is a swaption with no expiry; give it as the effective_date, a date or a term");
            }
            if (!expiry.isAfter(market.asOf())) {
                warnings.add("Expired, so worth nothing; if it was exercised, enter the swap", position);
                return CashFlows.NONE;
            }
            Swaption swaption = new Swaption(
                    position.notional(),
                    side,
                    swap,
                    Years.between(market.asOf(), expiry),
                    years(position, market),
                    surface,
                    market);
            return new Derivative<>(Swaption.kind(market, volatility(position, options)), List.of(swaption));
        }
    }

    private record Forwards() implements Pricer {
        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            return MarketSnapshot.isCurrency(bought(position))
                    ? Set.copyOf(CurrencyForward.factors(position.currency(), bought(position), reportingCurrency))
                    : Pricer.super.factors(position, reportingCurrency);
        }

        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            return each(positions, warnings, position -> {
                String bought = bought(position);
                require(
                        MarketSnapshot.isCurrency(bought) && !bought.equals(position.currency()),
                        "%s is a currency forward; give the currency that it buys as its index, other than %s",
                        position.id(),
                        position.currency());
                double spot;
                PricingMarket foreign;
                try {
                    spot = market.exchangeRate(bought) / market.exchangeRate(position.currency());
                    foreign = market.in(bought);
                } catch (BadInputException e) {
                    throw new BadInputException(
                            "position " + position.id() + " buys " + bought + ", but " + e.getMessage(), e);
                }
                CurrencyForward forward = new CurrencyForward(
                        position.notional(),
                        position.notional() * strike(position, spot, warnings),
                        market.daysTo(CouponSchedule.maturityOf(position, market.asOf())),
                        market,
                        foreign);
                return new Derivative<>(forward.kind(), List.of(forward));
            });
        }

        private static String bought(Position position) {
            return position.index().strip().toUpperCase(Locale.ROOT);
        }
    }

    private record EquityOptions() implements Pricer {
        private static final VolatilityQuote.Kind OPTIONS = VolatilityQuote.Kind.EQUITY;

        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            return Set.of(index(position), FactorId.rates(position.currency()), volatility(position, OPTIONS));
        }

        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            Map<FactorId, VolatilitySurface> surfaces = new HashMap<>();
            return each(positions, warnings, position -> {
                FactorId index = index(position);
                require(
                        !index.name().isEmpty(),
                        "%s is an equity option with no index; name the series that it is on",
                        position.id());
                double level = market.fit(index)
                        .filter(fit -> fit.date() != null)
                        .orElseThrow(() -> new BadInputException("position " + position.id() + " needs the level of "
                                + index + " up to " + market.asOf() + "; add a levels file with it"))
                        .level();
                double moneyness = strike(position, level, warnings) / level;
                double years = years(position, market);
                if (years < Horizon.ONE_YEAR.years()) {
                    warnings.add(
                            "Expires within the year and is not renewed, so it takes only part of the year's move",
                            position);
                }
                EquityOption option = new EquityOption(
                        position.notional() / moneyness,
                        side(position, "call", "put"),
                        moneyness,
                        position.couponPct() / 100,
                        years,
                        surfaces.computeIfAbsent(index, key -> surface(position, OPTIONS, market)),
                        index,
                        market);
                return new Derivative<>(option.kind(volatility(position, OPTIONS)), List.of(option));
            });
        }

        private static FactorId index(Position position) {
            return new FactorId(
                    position.currency(),
                    LevelKind.EQUITY.toString(),
                    position.index().strip());
        }
    }

    private static List<Instrument> each(
            List<Position> positions, Warnings warnings, Function<Position, Instrument> price) {
        positions.stream()
                .filter(position -> position.price() != null)
                .forEach(position ->
                        warnings.add("A derivative is valued from its terms, so its price is not used", position));
        return Pricer.each(positions, price);
    }

    private static FactorId volatility(Position position, VolatilityQuote.Kind options) {
        return VolatilityFactor.id(
                position.currency(),
                options,
                options == VolatilityQuote.Kind.EQUITY ? position.index().strip() : "");
    }

    private static VolatilitySurface surface(Position position, VolatilityQuote.Kind options, PricingMarket market) {
        FactorId factor = volatility(position, options);
        return market.fit(factor)
                .map(VolatilityFactor::surface)
                .orElseThrow(
                        () -> new BadInputException("position " + position.id() + " is an option, but there are no "
                                + position.currency() + " " + options + " volatilities"
                                + (factor.name().isEmpty() ? "" : " of " + factor.name())
                                + " up to " + market.asOf() + "; add a volatility file with them"));
    }

    private static int side(Position position, String positive, String negative) {
        String type = position.optionType().strip();
        require(
                type.equalsIgnoreCase(positive) || type.equalsIgnoreCase(negative),
                "the option_type of %s is '%s'; it must be %s or %s",
                position.id(),
                type,
                positive,
                negative);
        return type.equalsIgnoreCase(positive) ? 1 : -1;
    }

    private static double strike(Position position, double level, Warnings warnings) {
        double strike = Objects.requireNonNullElse(position.strike(), 0.0);
        require(strike > 0 && strike < 1e18, "%s needs a strike above 0, in %s", position.id(), position.currency());
        if (Math.max(strike / level, level / strike) > DOUBTFUL_STRIKE) {
            warnings.add(
                    "The strike is far from today's level; check that it is in the position's currency, and not inverted or in percent",
                    position);
        }
        return strike;
    }

    private static double years(Position position, PricingMarket market) {
        return Years.between(market.asOf(), CouponSchedule.maturityOf(position, market.asOf()));
    }
}
