package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An insurer: what its solvency position needs beside its portfolios and the markets. Amounts are in its currency, and no
 * market shock moves them. A part that is absent is not given; one that it has none of is there, with zeros.
 *
 * @param portfolios their ids
 */
public record Undertaking(
        String name,
        String currency,
        List<String> portfolios,
        @Nullable List<Counterparty> counterparties,
        @Nullable LifeBusiness life,
        @Nullable HealthBusiness health,
        @Nullable NonLifeBusiness nonLife,
        @Nullable OperationalVolumes operational,
        @Nullable DiscretionaryBenefits discretionary,
        @Nullable TaxBasis tax,
        @Nullable RiskMarginBasis riskMargin,
        @Nullable McrBasis mcr,
        @Nullable OwnFundItems ownFunds,
        double intangibles,
        double otherLiabilities) {
    private static final int LONGEST_NAME = 200;

    public Undertaking {
        BadInputException.require(
                !name.isBlank() && name.length() <= LONGEST_NAME,
                "an undertaking needs a name of 1 to %d characters",
                LONGEST_NAME);
        BadInputException.require(
                currency.matches("[A-Z]{3}"), "the currency is '%s'; give a code such as EUR", currency);
        BadInputException.require(
                Set.copyOf(portfolios).size() == portfolios.size(),
                "a portfolio is named twice among %s; give each a name of its own",
                portfolios);
        portfolios = List.copyOf(portfolios);
        counterparties = counterparties == null ? null : List.copyOf(counterparties);
        Stated.amount("intangibles", intangibles);
        Stated.amount("otherLiabilities", otherLiabilities);
        if (nonLife != null) {
            nonLife.requireSegments(false);
        }
    }

    /** The keys of the parts that are left out. */
    public List<String> notGiven() {
        List<String> keys = List.of(
                "counterparties",
                "life",
                "health",
                "nonLife",
                "operational",
                "discretionary",
                "tax",
                "riskMargin",
                "mcr",
                "ownFunds");
        List<@Nullable Object> parts = Arrays.asList(
                counterparties, life, health, nonLife, operational, discretionary, tax, riskMargin, mcr, ownFunds);
        return IntStream.range(0, keys.size())
                .filter(i -> parts.get(i) == null)
                .mapToObj(keys::get)
                .toList();
    }

    /** Its life business, or none. */
    public LifeBusiness lifeOrNone() {
        return life == null ? LifeBusiness.NONE : life;
    }

    public LifeBusiness sltOrNone() {
        return health == null || health.slt() == null ? LifeBusiness.NONE : health.slt();
    }

    public NonLifeBusiness nonLifeOrNone() {
        return nonLife == null ? NonLifeBusiness.NONE : nonLife;
    }

    public NonLifeBusiness nsltOrNone() {
        return health == null || health.nslt() == null ? NonLifeBusiness.NONE : health.nslt();
    }

    public List<Counterparty> counterpartiesOrNone() {
        return counterparties == null ? List.of() : counterparties;
    }

    public DiscretionaryBenefits discretionaryOrNone() {
        return discretionary == null ? DiscretionaryBenefits.NONE : discretionary;
    }

    public OwnFundItems ownFundsOrNone() {
        return ownFunds == null ? OwnFundItems.NONE : ownFunds;
    }

    /** The positions of its portfolios as one, in its currency. */
    public Portfolio book(List<Portfolio> held) {
        return new Portfolio(
                name,
                currency,
                held.stream()
                        .flatMap(portfolio -> portfolio.positions().stream())
                        .toList(),
                held.stream()
                        .flatMap(portfolio -> portfolio.warnings().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                Statement.of(held));
    }
}
