package dev.headroom.quant.capital.modules;

import dev.headroom.quant.capital.standard.Aggregation;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.undertaking.HealthBusiness;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.NonLifeBusiness;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.Segment;
import dev.headroom.quant.capital.undertaking.SegmentVolumes;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The life, health and non-life modules of articles 114 to 151. A charge that is absent is not given, and counts as zero. */
public final class UnderwritingRisk {
    /** Article 136, in the order of {@link LifeBusiness#CHARGES}. */
    private static final double[][] LIFE = {
        {-0.25}, {0.25, 0}, {0.25, 0.25, 0.5}, {0, 0.25, 0, 0.5}, {0, 0.25, 0, 0.5, 0}, {0.25, 0, 0.25, 0.25, 0, 0.25}
    };

    /** Article 114: premium and reserve, catastrophe, lapse. */
    private static final double[][] NON_LIFE = {{0.25}, {0, 0}};

    /** Article 144: like life, like non-life, catastrophe. */
    private static final double[][] HEALTH = {{0.5}, {0.25, 0.25}};

    public record LifeCharges(
            @Nullable Double mortality,
            @Nullable Double longevity,
            @Nullable Double disability,
            @Nullable Double expense,
            @Nullable Double revision,
            @Nullable Double lapse,
            @Nullable Double catastrophe,
            double total) {}

    public record NonLifeCharges(
            @Nullable Double premiumReserve,
            @Nullable Double catastrophe,
            @Nullable Double lapse,
            double total) {}

    public record HealthCharges(
            @Nullable Double slt,
            @Nullable Double nslt,
            @Nullable Double catastrophe,
            double total) {}

    private UnderwritingRisk() {}

    /** A projected charge is the value of the stressed cash flows less that of the base ones, on the liabilities' curve. */
    public static LifeCharges life(LifeBusiness business, ZeroCurve curve) {
        Map<String, Double> charges = new HashMap<>(business.charges());
        ProjectedFlows flows = business.cashFlows();
        double base = flows.valueOn(curve, flows.base());
        flows.stressed()
                .forEach((stress, outflows) -> charges.merge(
                        ProjectedFlows.chargeOf(stress),
                        Math.max(flows.valueOn(curve, outflows) - base, 0),
                        Math::max));
        return new LifeCharges(
                charges.get("mortality"),
                charges.get("longevity"),
                charges.get("disability"),
                charges.get("expense"),
                charges.get("revision"),
                charges.get("lapse"),
                charges.get("catastrophe"),
                joined(LIFE, LifeBusiness.CHARGES, charges));
    }

    public static NonLifeCharges nonLife(NonLifeBusiness business, RuleBook rules) {
        Map<String, Double> charges = new HashMap<>(business.charges());
        if (!business.segments().isEmpty()) {
            charges.put("premiumReserve", premiumReserve(business.bySegment(), rules));
        }
        return new NonLifeCharges(
                charges.get("premiumReserve"),
                charges.get("catastrophe"),
                charges.get("lapse"),
                joined(NON_LIFE, NonLifeBusiness.CHARGES, charges));
    }

    public static HealthCharges health(HealthBusiness business, ZeroCurve curve, RuleBook rules) {
        Double slt = business.slt() == null ? null : life(business.slt(), curve).total();
        Double nslt =
                business.nslt() == null ? null : nonLife(business.nslt(), rules).total();
        Double catastrophe = business.catastrophe();
        return new HealthCharges(
                slt, nslt, catastrophe, Aggregation.joined(HEALTH, orZero(slt), orZero(nslt), orZero(catastrophe)));
    }

    /** What a figure that is not given counts as. */
    public static double orZero(@Nullable Double figure) {
        return figure == null ? 0 : figure;
    }

    private static double joined(double[][] correlations, List<String> names, Map<String, Double> charges) {
        return Aggregation.joined(
                correlations,
                names.stream()
                        .mapToDouble(name -> charges.getOrDefault(name, 0.0))
                        .toArray());
    }

    /** Three times the deviation of all segments together (articles 115 to 117). */
    private static double premiumReserve(Map<Segment, SegmentVolumes> volumes, RuleBook rules) {
        List<Segment> segments = List.copyOf(volumes.keySet());
        double[][] correlations = IntStream.range(1, segments.size())
                .mapToObj(i -> segments.subList(0, i).stream()
                        .mapToDouble(segments.get(i)::correlationWithEarlier)
                        .toArray())
                .toArray(double[][]::new);
        return 3
                * Aggregation.joined(
                        correlations,
                        volumes.entrySet().stream()
                                .mapToDouble(one -> deviation(one.getKey(), one.getValue(), rules))
                                .toArray());
    }

    private static double deviation(Segment segment, SegmentVolumes volumes, RuleBook rules) {
        boolean relieved = segment.hasReinsuranceRelief() && (volumes.nonProportional() || !rules.isFrom2027());
        double premium = rules.figure(segment + ".premium")
                * (relieved ? rules.figure("nonLife.nonProportional") : 1)
                * (Math.max(volumes.premium(), volumes.lastPremium()) + volumes.futurePremium());
        double reserve = rules.figure(segment + ".reserve") * volumes.reserve();
        return Aggregation.pair(premium, reserve, 0.5) * (0.75 + 0.25 * volumes.diversification());
    }
}
