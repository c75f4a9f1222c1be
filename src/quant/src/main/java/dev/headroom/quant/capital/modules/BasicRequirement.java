package dev.headroom.quant.capital.modules;

import dev.headroom.quant.capital.standard.Aggregation;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import dev.headroom.quant.capital.undertaking.OperationalVolumes;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The basic SCR (Directive 2009/138/EC, annex IV), operational risk (article 204) and the loss-absorbing capacity of
 * technical provisions (article 206).
 *
 * @param netBscr with each module less the share that discretionary benefits absorb
 * @param adjustmentTp negative
 */
public record BasicRequirement(double bscr, double netBscr, double operational, double adjustmentTp) {
    private static final double OPERATIONAL_CAP = 0.3;
    private static final double LIFE_PREMIUMS = 0.04;
    private static final double NON_LIFE_PREMIUMS = 0.03;
    private static final double UNCHARGED_GROWTH = 1.2;
    private static final double UNIT_LINKED_EXPENSES = 0.25;

    /** The modules are in the order of {@link DiscretionaryBenefits#MODULES}. */
    public static BasicRequirement of(
            double[] modules, double intangible, Undertaking undertaking, BestEstimates provisions, RuleBook rules) {
        DiscretionaryBenefits discretionary = undertaking.discretionaryOrNone();
        double[] net = IntStream.range(0, modules.length)
                .mapToDouble(i -> modules[i] * discretionary.borne(DiscretionaryBenefits.MODULES.get(i)))
                .toArray();
        double usual = rules.figure("bscr.correlation");
        double apart = rules.figure("bscr.lifeNonLife");
        double[][] correlations = {
            {usual},
            {usual, usual},
            {usual, usual, usual},
            {usual, rules.figure("bscr.counterpartyNonLife"), apart, apart}
        };
        double bscr = Aggregation.joined(correlations, modules) + intangible;
        double netBscr = Aggregation.joined(correlations, net) + intangible;
        return new BasicRequirement(
                bscr,
                netBscr,
                operational(undertaking.operational(), bscr, provisions, rules),
                0 - Math.max(0, Math.min(bscr - netBscr, discretionary.benefits())));
    }

    /** The loss before tax that the SCR stands for. */
    public double loss() {
        return bscr + operational + adjustmentTp;
    }

    private static double operational(
            @Nullable OperationalVolumes volumes, double bscr, BestEstimates provisions, RuleBook rules) {
        if (volumes == null || volumes.none()) {
            return 0;
        }
        double life = withGrowth(
                volumes.lifePremium() - volumes.unitLinkedPremium(),
                volumes.lifePremiumBefore() - volumes.unitLinkedPremiumBefore());
        double byPremiums = LIFE_PREMIUMS * life
                + NON_LIFE_PREMIUMS * withGrowth(volumes.nonLifePremium(), volumes.nonLifePremiumBefore());
        double byProvisions = rules.figure("operational.lifeProvisions")
                        * Math.max(provisions.life() + provisions.slt(), 0)
                + rules.figure("operational.nonLifeProvisions") * Math.max(provisions.nonLife() + provisions.nslt(), 0);
        return Math.min(OPERATIONAL_CAP * bscr, Math.max(byPremiums, byProvisions))
                + UNIT_LINKED_EXPENSES * volumes.unitLinkedExpenses();
    }

    private static double withGrowth(double premium, double before) {
        return premium + Math.max(0, premium - UNCHARGED_GROWTH * before);
    }
}
