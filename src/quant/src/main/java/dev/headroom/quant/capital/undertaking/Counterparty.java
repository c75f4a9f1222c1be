package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import org.jspecify.annotations.Nullable;

/**
 * An exposure that is in no portfolio.
 *
 * @param value an asset on the balance sheet
 * @param mitigation the capital that the contract saves
 * @param collateral after its market risk
 * @param solvencyRatio of an insurer without a rating, as a decimal
 * @param bank whether it is a bank without a rating that meets its own capital rules
 */
public record Counterparty(
        String name,
        Claim kind,
        double value,
        double mitigation,
        double collateral,
        Rating rating,
        @Nullable Double solvencyRatio,
        boolean bank) {
    /** What the counterparty owes. */
    public enum Claim {
        REINSURANCE,
        /** With a cedant. */
        DEPOSIT,
        /** Gives only the collateral for the positions whose issuer has this name. */
        DERIVATIVE,
        RECEIVABLE,
        /** From intermediaries, by over three months. */
        OVERDUE,
        /** Residential. */
        MORTGAGE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public Counterparty {
        BadInputException.require(!name.isBlank(), "a counterparty needs a name");
        // What is recoverable from a reinsurer is negative while premiums are still to be paid.
        if (kind == Claim.REINSURANCE) {
            Stated.signed("value", value);
        } else {
            Stated.amount("value", value);
        }
        Stated.amount("mitigation", mitigation);
        Stated.amount("collateral", collateral);
        BadInputException.require(
                solvencyRatio == null || (solvencyRatio >= 0 && solvencyRatio < 20),
                "solvencyRatio is %s; give a decimal, such as 1.6 for 160%%",
                String.valueOf(solvencyRatio));
        BadInputException.require(
                kind != Claim.DERIVATIVE || (value == 0 && mitigation == 0),
                "a derivative's entry gives only its collateral; its value and what it mitigates follow from the positions");
    }
}
