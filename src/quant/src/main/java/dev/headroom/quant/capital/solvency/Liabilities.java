package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.discounting.PublishedCurve;
import dev.headroom.quant.capital.discounting.RegulatoryCurve;
import dev.headroom.quant.capital.modules.BestEstimates;
import dev.headroom.quant.capital.modules.RiskMargin;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.NonLifeBusiness;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An undertaking's insurance liabilities, priced on one set of rules' curves with the volatility adjustment. */
final class Liabilities {
    private final Undertaking undertaking;
    private final Map<String, RegulatoryCurve> curves = new TreeMap<>();
    private final Optional<LiabilityScenarios> scenarios;
    private final List<PricedPosition> held;
    private final List<PricedPosition> all;

    /** Stands in for the scenarios that a pricer checks its proxy on, when there are none and only today's value counts. */
    private static final class Unmoved implements RateDynamics {
        static Map<FactorId, FactorDynamics> of(Set<String> currencies) {
            return currencies.stream().collect(Collectors.toMap(FactorId::rates, currency -> new Unmoved()));
        }

        @Override
        public double[] tenors() {
            return new double[] {1};
        }

        @Override
        public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
            Arrays.fill(oneMonth[0], 0);
            Arrays.fill(oneYear[0], 0);
        }
    }

    /** The book holds the insurance liabilities alone. */
    Liabilities(
            Undertaking undertaking,
            Portfolio book,
            PricingMarket market,
            Map<String, RegulatoryCurve> curves,
            boolean modelled,
            Warnings warnings) {
        this.undertaking = undertaking;
        this.curves.putAll(curves);
        scenarios = modelled ? Optional.of(new LiabilityScenarios(market, curves)) : Optional.empty();
        PricingMarket regulatory = PricingMarket.of(
                market.run().withFits(fit -> onRegulatoryCurve(fit, market)),
                scenarios.map(LiabilityScenarios::dynamics).orElseGet(() -> Unmoved.of(curves.keySet())));
        held = PricedPosition.all(book, regulatory, warnings);
        all = new ArrayList<>(held);
        projections().filter(flows -> !flows.years().isEmpty()).forEach(flows -> all.add(priced(flows, regulatory)));
    }

    /** The portfolios' liabilities, and the undertaking's cash flows. */
    List<PricedPosition> positions() {
        return all;
    }

    Optional<LiabilityScenarios> scenarios() {
        return scenarios;
    }

    RegulatoryCurve curve(String currency) {
        return Objects.requireNonNull(curves.get(currency));
    }

    Map<String, PublishedCurve> published() {
        Map<String, PublishedCurve> published = new TreeMap<>();
        curves.forEach((currency, curve) -> published.put(currency, curve.published()));
        return published;
    }

    BestEstimates bestEstimates() {
        LifeBusiness life = undertaking.lifeOrNone();
        LifeBusiness slt = undertaking.sltOrNone();
        NonLifeBusiness nonLife = undertaking.nonLifeOrNone();
        NonLifeBusiness nslt = undertaking.nsltOrNone();
        return new BestEstimates(
                life.bestEstimate()
                        + value(life.cashFlows())
                        - held.stream().mapToDouble(PricedPosition::value).sum(),
                slt.bestEstimate() + value(slt.cashFlows()),
                life.unitLinked() + slt.unitLinked(),
                nonLife.bestEstimate() + value(nonLife.cashFlows()),
                nslt.bestEstimate() + value(nslt.cashFlows()));
    }

    /** Every outflow on the basic curve. What a model values counts as one payment at its end. */
    List<RiskMargin.Outflow> outflows() {
        List<RiskMargin.Outflow> outflows = new ArrayList<>();
        ZeroCurve home = curve(undertaking.currency()).basic();
        projections().forEach(flows -> {
            for (int i = 0; i < flows.years().size(); i++) {
                double years = flows.years().get(i);
                outflows.add(new RiskMargin.Outflow(years, flows.base().get(i) * home.discount(years), home));
            }
        });
        for (PricedPosition position : held) {
            RegulatoryCurve curve = curve(position.position().currency());
            double rate = position.market().exchangeRate(position.position().currency());
            BiConsumer<Double, Double> add = (years, value) -> outflows.add(new RiskMargin.Outflow(
                    years,
                    -rate
                            * value
                            * curve.basic().discount(years)
                            / curve.withVa().discount(years),
                    curve.basic()));
            position.flows()
                    .payments()
                    .forEach(payment -> add.accept(
                            payment.years(),
                            payment.amount() * position.market().riskFree().discount(payment.fixingYears())));
            if (!(position.instrument() instanceof CashFlows)) {
                add.accept(
                        position.instrument().years(),
                        position.instrument().value() - position.flows().value());
            }
        }
        return outflows;
    }

    private Stream<ProjectedFlows> projections() {
        return Stream.of(
                undertaking.lifeOrNone().cashFlows(),
                undertaking.sltOrNone().cashFlows(),
                undertaking.nonLifeOrNone().cashFlows(),
                undertaking.nsltOrNone().cashFlows());
    }

    private double value(ProjectedFlows flows) {
        return flows.valueOn(curve(undertaking.currency()).withVa(), flows.base());
    }

    /** A real curve keeps its distance from the nominal one. */
    private FactorFit onRegulatoryCurve(FactorFit fit, PricingMarket market) {
        String currency = fit.factor().currency();
        DatedCurve today = fit.curve();
        if (today == null || !curves.containsKey(currency)) {
            return fit;
        }
        ZeroCurve nominal = curve(currency).withVa();
        ZeroCurve own = fit.factor().equals(FactorId.rates(currency))
                ? nominal
                : today.curve().movedAs(market.in(currency).riskFree(), nominal);
        return fit.withCurve(new DatedCurve(today.date(), own, Curves.LONGEST_YEARS));
    }

    /** An amount that falls between two days is shared between them, which keeps its exact time. */
    private static PricedPosition priced(ProjectedFlows flows, PricingMarket market) {
        List<Payment> payments = new ArrayList<>();
        for (int i = 0; i < flows.years().size(); i++) {
            double days = flows.years().get(i) * PricingMarket.DAYS_A_YEAR;
            int day = (int) days;
            payments.add(Payment.fixed(day, -flows.base().get(i) * (1 - (days - day))));
            if (days > day) {
                payments.add(Payment.fixed(day + 1, -flows.base().get(i) * (days - day)));
            }
        }
        Position position = Position.builder("cash flows", PositionType.LIABILITY, market.reportingCurrency())
                .maturity(new Maturity(null, Tenor.ofYears(Curves.LONGEST_YEARS)))
                .build();
        return new PricedPosition(position, position.id(), CashFlows.of(payments, Rating.GOV, market), market);
    }
}
