package dev.headroom.quant.capital.modules;

import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.undertaking.McrBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.util.stream.Stream;

/**
 * The minimum capital requirement of articles 248 to 251.
 *
 * @param linear the sum of its life and non-life parts
 * @param combined the linear one, kept within 25% to 45% of the SCR
 * @param total at least the absolute floor
 * @param otherLife the life provisions that are neither with-profit nor unit-linked, net of reinsurance
 */
public record MinimumRequirement(
        double linear, double combined, double total, double linearLife, double linearNonLife, double otherLife) {
    public static final double FLOOR = 0.25;
    public static final double CAP = 0.45;

    public static MinimumRequirement of(
            McrBasis basis, double scr, Undertaking undertaking, BestEstimates provisions, RuleBook rules) {
        double nonLife = Stream.of(undertaking.nonLifeOrNone(), undertaking.nsltOrNone())
                .flatMap(business -> business.bySegment().entrySet().stream())
                .mapToDouble(one -> rules.figure(one.getKey() + ".provisions")
                                * one.getValue().mcrProvisions()
                        + rules.figure(one.getKey() + ".written")
                                * one.getValue().mcrPremiums())
                .sum();
        double discretionary = undertaking.discretionaryOrNone().benefits();
        double other = Math.max(
                provisions.life() + provisions.slt() - basis.guaranteed() - discretionary - basis.lifeRecoverables(),
                0);
        double life = 0.037 * basis.guaranteed()
                - 0.052 * discretionary
                + 0.007 * provisions.unitLinked()
                + 0.021 * other
                + 0.0007 * basis.capitalAtRisk();
        double combined = Math.min(Math.max(life + nonLife, FLOOR * scr), CAP * scr);
        return new MinimumRequirement(
                life + nonLife, combined, Math.max(combined, basis.absoluteFloor()), life, nonLife, other);
    }
}
