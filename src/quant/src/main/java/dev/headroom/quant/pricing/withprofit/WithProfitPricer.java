package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.pricing.appraisal.Appraisers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Prices with-profit positions. The notional is the reserve, to which the amounts in the terms are scaled. */
public final class WithProfitPricer implements Pricer {
    /** A proxy whose error is over this share of the policy's value is flagged. */
    private static final double DOUBTFUL_ERROR = 0.005;

    @Override
    public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
        long seed = market.settings().seed();
        Proxies proxies = new Proxies(market.riskFree(), seed);
        int tenors = market.rateTenors().length;
        float[][] checkMoves = new float[tenors][Drivers.PATHS];
        market.rates().simulate(Drivers.of(seed, "proxy-check", 0), new float[tenors][Drivers.PATHS], checkMoves);
        AppraisalMarket appraisal = AppraisalMarket.of(market);
        Map<RateTerms, RateTerms.Source> sources = new HashMap<>();
        return Pricer.each(positions, position -> {
            Policy policy;
            RateTerms.Source source;
            try {
                WithProfitTerms terms = terms(position);
                source = sources.computeIfAbsent(terms.rates(), rates -> rates.source(appraisal));
                policy = new Policy(
                        Schedule.of(terms).scaledTo(position.notional()),
                        terms.profitShare(),
                        terms.returns(),
                        source.process());
            } catch (BadInputException e) {
                throw new BadInputException("the terms of position " + position.id() + ": " + e.getMessage(), e);
            }
            source.warnings().forEach(warning -> warnings.add(warning, position));
            FactorId volatility = source.fit() == null ? null : SwaptionMarket.factor(position.currency());
            WithProfitLiability liability = new WithProfitLiability(policy, volatility, market, proxies, checkMoves);
            if (liability.proxyError() > DOUBTFUL_ERROR * Math.abs(liability.value())) {
                warnings.add("The proxy's error is over 0.5% of the policy's value", position);
            }
            if (position.maturity() != null || position.couponPct() != 0 || position.price() != null) {
                warnings.add(
                        "A policy's terms set its payments, so its maturity, coupon and price are not used", position);
            }
            if (position.notional() < 0) {
                warnings.add("A policy with a negative notional counts as an amount to be received", position);
            }
            return liability;
        });
    }

    /** A policy whose terms give no volatility follows the swaptions, if the market has some. */
    @Override
    public Set<FactorId> factors(Position position, String reportingCurrency) {
        FactorId rates = FactorId.rates(position.currency());
        return position.terms().containsKey("rates.volatility")
                ? Set.of(rates)
                : Set.of(rates, SwaptionMarket.factor(position.currency()));
    }

    private static WithProfitTerms terms(Position position) {
        BadInputException.require(!position.terms().isEmpty(), "there are none; name a YAML file in the terms column");
        Map<String, String> keys = new TreeMap<>(
                Appraisers.withoutType(position.terms(), position.type().toString()));
        if (!keys.containsKey("benefits")) {
            keys.putIfAbsent("reserve", "1");
        }
        return WithProfitTerms.read(keys);
    }
}
