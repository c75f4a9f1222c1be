package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;

/**
 * Gross earned premiums of the last year and of the one before it. Those of life include the unit-linked ones.
 *
 * @param none whether the undertaking says that it has no operational risk, not even on its provisions
 */
public record OperationalVolumes(
        double lifePremium,
        double lifePremiumBefore,
        double unitLinkedPremium,
        double unitLinkedPremiumBefore,
        double nonLifePremium,
        double nonLifePremiumBefore,
        double unitLinkedExpenses,
        boolean none) {
    public static final OperationalVolumes NONE = new OperationalVolumes(0, 0, 0, 0, 0, 0, 0, true);

    public OperationalVolumes {
        Stated.amount("lifePremium", lifePremium);
        Stated.amount("lifePremiumBefore", lifePremiumBefore);
        Stated.amount("unitLinkedPremium", unitLinkedPremium);
        Stated.amount("unitLinkedPremiumBefore", unitLinkedPremiumBefore);
        Stated.amount("nonLifePremium", nonLifePremium);
        Stated.amount("nonLifePremiumBefore", nonLifePremiumBefore);
        Stated.amount("unitLinkedExpenses", unitLinkedExpenses);
        BadInputException.require(
                unitLinkedPremium <= lifePremium && unitLinkedPremiumBefore <= lifePremiumBefore,
                "a unit-linked premium is more than its year's life premium; include it in that");
    }
}
