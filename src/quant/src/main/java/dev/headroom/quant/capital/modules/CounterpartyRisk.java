package dev.headroom.quant.capital.modules;

import dev.headroom.quant.capital.standard.Aggregation;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.capital.standard.MarketRisk;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.undertaking.Counterparty;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * The counterparty default module of articles 189 to 202.
 *
 * <pre>σ² = Σi Σj pi(1 − pi) pj(1 − pj) / (1.25(pi + pj) − pi pj) LGDi LGDj + Σi 1.5 pi(1 − pi) / (2.5 − pi) LGDi²</pre>
 *
 * <p>Type 1 is 3σ while σ is at most 7% of all that can be lost, 5σ to 20%, and all of it above. Type 2 is a share of each
 * loss given default.
 */
public final class CounterpartyRisk {
    /** The chance of default by credit quality step. */
    private static final double[] BY_STEP = {0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.042};

    private static final double UNRATED = 0.042;
    private static final double UNRATED_BANK = 0.005;
    private static final double[] SOLVENCY_RATIOS = {0.75, 0.95, 1, 1.22, 1.25, 1.5, 1.75, 1.96};
    private static final double[] BY_SOLVENCY_RATIO = {0.042, 0.012, 0.005, 0.0024, 0.002, 0.001, 0.0005, 0.0001};
    private static final double RECEIVABLE = 0.15;
    private static final double CORRELATION = 0.75;

    /** The charges of the two types of exposure. */
    public record CounterpartyCharges(double type1, double type2, double total) {}

    /** One name's losses given default, and their sum weighted by its chances of default. */
    private record Name(double loss, double expected) {}

    private final RuleBook rules;
    private final Map<String, Name> names = new TreeMap<>();
    private double type2;

    public CounterpartyRisk(RuleBook rules) {
        this.rules = rules;
    }

    /** Adds an exposure that is in no portfolio. A derivative's entry adds nothing by itself. */
    public void add(Counterparty party) {
        double chance = chance(party.rating(), party.bank(), party.solvencyRatio());
        String name = PricedPosition.issuerKey(party.name());
        double value = party.value();
        switch (party.kind()) {
            case REINSURANCE ->
                addType1(name, chance, loss("reinsurance", value, party.mitigation(), party.collateral()));
            case DEPOSIT -> addType1(name, chance, value);
            case RECEIVABLE -> type2 += RECEIVABLE * value;
            case OVERDUE -> type2 += figure("overdue") * value;
            case MORTGAGE ->
                type2 += figure("mortgage")
                        * Math.max(
                                value - figure("mortgageCollateral") * party.collateral(),
                                figure("mortgageFloor") * value);
            case DERIVATIVE -> {}
        }
    }

    /**
     * Adds the positions' cash, derivatives and, from 2027, defaulted loans.
     *
     * @param parties give the collateral for derivatives
     * @param market the standard market module, of which each issuer's derivatives save a part
     */
    public void add(List<PricedPosition> positions, List<Counterparty> parties, MarketRisk market, Warnings warnings) {
        Map<String, List<PricedPosition>> derivatives = new TreeMap<>();
        for (PricedPosition held : positions) {
            Position position = held.position();
            HoldingKind kind = HoldingKind.of(position);
            if (kind == HoldingKind.DERIVATIVE) {
                derivatives
                        .computeIfAbsent(held.issuer(), issuer -> new ArrayList<>())
                        .add(held);
            } else if (kind == HoldingKind.CASH && held.value() > 0) {
                chance(List.of(held), warnings).ifPresent(chance -> addType1(held.issuer(), chance, held.value()));
            } else if (kind == HoldingKind.DEBT && position.exposure() == Exposure.DEFAULTED && rules.isFrom2027()) {
                Double stated = position.recoverable();
                double recoverable =
                        stated == null ? held.value() : stated * held.market().exchangeRate(position.currency());
                type2 += Math.max(Math.max(held.value() - recoverable, figure("defaultedFloor") * held.value()), 0);
            }
        }
        Map<String, Double> collateral = new TreeMap<>();
        for (Counterparty party : parties) {
            if (party.kind() == Counterparty.Claim.DERIVATIVE) {
                collateral.merge(PricedPosition.issuerKey(party.name()), party.collateral(), Double::sum);
                if (!derivatives.containsKey(PricedPosition.issuerKey(party.name()))) {
                    warnings.add("No derivative has the issuer " + party.name() + ", so its collateral is not used");
                }
            }
        }
        double hedged = derivatives.isEmpty() ? 0 : market.charges().total();
        derivatives.forEach((issuer, netted) -> chance(netted, warnings).ifPresent(chance -> {
            double unhedged = market.without(held ->
                            held.issuer().equals(issuer) && HoldingKind.of(held.position()) == HoldingKind.DERIVATIVE)
                    .charges()
                    .total();
            double value = netted.stream().mapToDouble(PricedPosition::value).sum();
            addType1(
                    issuer,
                    chance,
                    loss("derivative", value, Math.max(unhedged - hedged, 0), collateral.getOrDefault(issuer, 0.0)));
        }));
    }

    public CounterpartyCharges charges() {
        double variance = 0;
        double total = 0;
        for (Name one : names.values()) {
            total += one.loss();
            double p = one.expected() / one.loss();
            variance += 1.5 * p * (1 - p) / (2.5 - p) * one.loss() * one.loss();
            for (Name other : names.values()) {
                double q = other.expected() / other.loss();
                variance += p * q == 0
                        ? 0
                        : p * (1 - p) * q * (1 - q) / (1.25 * (p + q) - p * q) * one.loss() * other.loss();
            }
        }
        double deviation = Math.sqrt(variance);
        double type1 = deviation <= 0.07 * total ? 3 * deviation : deviation <= 0.2 * total ? 5 * deviation : total;
        return new CounterpartyCharges(type1, type2, Aggregation.pair(type1, type2, CORRELATION));
    }

    private double loss(String kind, double value, double mitigation, double collateral) {
        return figure(kind + "Loss") * (value + figure("mitigation") * mitigation)
                - figure(kind + "Collateral") * collateral;
    }

    private void addType1(String name, double chance, double loss) {
        if (loss > 0) {
            names.merge(
                    name,
                    new Name(loss, chance * loss),
                    (one, other) -> new Name(one.loss() + other.loss(), one.expected() + other.expected()));
        }
    }

    private double figure(String name) {
        return rules.figure("counterparty." + name);
    }

    /** The worst that one counterparty's positions state; empty, with a warning, if they state nothing. */
    private static OptionalDouble chance(List<PricedPosition> held, Warnings warnings) {
        OptionalDouble worst = held.stream()
                .map(PricedPosition::position)
                .filter(position -> position.rating().index() >= 0
                        || position.exposure() == Exposure.BANK
                        || position.exposure() == Exposure.EXEMPT)
                .mapToDouble(position -> position.exposure() == Exposure.EXEMPT
                        ? 0
                        : chance(position.rating().index() < 0 ? Rating.UNRATED : position.rating(), true, null))
                .max();
        if (worst.isEmpty()) {
            held.forEach(one -> warnings.add(
                    "Has neither a letter rating nor the exposure bank, so no counterparty charge", one.position()));
        }
        return worst;
    }

    private static double chance(Rating rating, boolean bank, @Nullable Double solvencyRatio) {
        if (rating != Rating.UNRATED) {
            return rating == Rating.GOV ? 0 : BY_STEP[Math.min(rating.index(), BY_STEP.length - 1)];
        } else if (solvencyRatio == null) {
            return bank ? UNRATED_BANK : UNRATED;
        }
        double within =
                Math.max(SOLVENCY_RATIOS[0], Math.min(solvencyRatio, SOLVENCY_RATIOS[SOLVENCY_RATIOS.length - 1]));
        return new LinearInterpolator()
                .interpolate(SOLVENCY_RATIOS, BY_SOLVENCY_RATIO)
                .value(within);
    }
}
