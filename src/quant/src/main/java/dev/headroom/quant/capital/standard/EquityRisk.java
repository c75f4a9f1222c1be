package dev.headroom.quant.capital.standard;

import dev.headroom.quant.portfolio.Exposure;
import java.util.Map;

/** The falls in equity of articles 168 to 172, and how their losses add up. */
final class EquityRisk {
    private static final double TYPE_1 = 0.39;
    private static final double TYPE_2 = 0.49;
    private static final double STRATEGIC = 0.22;
    private static final double CORRELATION = 0.75;

    /** The rows of the market-risk template. All but the first count as type 2. */
    enum Group {
        TYPE_1,
        TYPE_2,
        INFRASTRUCTURE,
        INFRASTRUCTURE_CORPORATE
    }

    private EquityRisk() {}

    /** @param adjustment the symmetric one, before its corridor */
    static double fall(Exposure exposure, double adjustment, RuleBook rules) {
        double corridor = rules.figure("equity.corridor");
        double symmetric = Math.max(-corridor, Math.min(adjustment, corridor));
        return switch (exposure) {
            case TYPE2 -> TYPE_2 + symmetric;
            case STRATEGIC, STRATEGIC_TYPE2 -> STRATEGIC;
            case LONG_TERM, LONG_TERM_TYPE2 -> rules.figure("equity.longTerm");
            case INFRASTRUCTURE ->
                rules.figure("equity.infrastructure") + rules.figure("equity.infrastructureAdjustment") * symmetric;
            case INFRASTRUCTURE_CORPORATE ->
                rules.figure("equity.infrastructureCorporate")
                        + rules.figure("equity.infrastructureCorporateAdjustment") * symmetric;
            default -> TYPE_1 + symmetric;
        };
    }

    static Group group(Exposure exposure) {
        return switch (exposure) {
            case TYPE2, STRATEGIC_TYPE2, LONG_TERM_TYPE2 -> Group.TYPE_2;
            case INFRASTRUCTURE -> Group.INFRASTRUCTURE;
            case INFRASTRUCTURE_CORPORATE -> Group.INFRASTRUCTURE_CORPORATE;
            default -> Group.TYPE_1;
        };
    }

    static MarketCharges.EquityLosses losses(Map<Group, Double> byGroup) {
        return new MarketCharges.EquityLosses(
                byGroup.getOrDefault(Group.TYPE_1, 0.0),
                byGroup.getOrDefault(Group.TYPE_2, 0.0),
                byGroup.getOrDefault(Group.INFRASTRUCTURE, 0.0),
                byGroup.getOrDefault(Group.INFRASTRUCTURE_CORPORATE, 0.0));
    }

    static double charge(MarketCharges.EquityLosses losses) {
        double second = losses.type2() + losses.infrastructure() + losses.infrastructureCorporate();
        return Aggregation.pair(Math.max(losses.type1(), 0), Math.max(second, 0), CORRELATION);
    }
}
