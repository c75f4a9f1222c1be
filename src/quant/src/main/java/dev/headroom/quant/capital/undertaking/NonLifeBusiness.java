package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Non-life insurance, or health insurance that is run like it.
 *
 * @param segments by the label of each {@link Segment}
 * @param charges those of {@link #CHARGES} that are given
 * @param bestEstimate gross of reinsurance, beside that of the cash flows
 */
public record NonLifeBusiness(
        Map<String, SegmentVolumes> segments,
        Map<String, Double> charges,
        ProjectedFlows cashFlows,
        double bestEstimate) {
    public static final List<String> CHARGES = List.of("premiumReserve", "catastrophe", "lapse");
    public static final NonLifeBusiness NONE =
            new NonLifeBusiness(Map.of(), Stated.zeros(CHARGES), ProjectedFlows.NONE, 0);

    public NonLifeBusiness {
        segments = Collections.unmodifiableMap(new TreeMap<>(segments));
        charges = Stated.named(charges, CHARGES);
        Stated.signed("bestEstimate", bestEstimate);
        BadInputException.require(
                segments.isEmpty() || !charges.containsKey("premiumReserve"),
                "premiumReserve is given both as a charge and by segments; keep one");
        BadInputException.require(
                cashFlows.stressed().isEmpty(),
                "non-life cash flows have only year and base; remove %s",
                cashFlows.stressed().keySet());
        segments.forEach((label, volumes) -> BadInputException.require(
                volumes.diversification() == 1 || Segment.parse(label).diversifies(),
                "%s takes no geographical diversification; leave it at 1",
                label));
    }

    /** The volumes in the regulation's order. */
    public Map<Segment, SegmentVolumes> bySegment() {
        Map<Segment, SegmentVolumes> all = new EnumMap<>(Segment.class);
        segments.forEach((label, volumes) -> BadInputException.require(
                all.put(Segment.parse(label), volumes) == null, "the segment %s is given twice; keep one", label));
        return all;
    }

    void requireSegments(boolean health) {
        for (Segment segment : bySegment().keySet()) {
            BadInputException.require(
                    segment.isHealth() == health,
                    "the segment %s belongs under %s",
                    segment,
                    health ? "nonLife" : "health.nslt");
        }
    }
}
