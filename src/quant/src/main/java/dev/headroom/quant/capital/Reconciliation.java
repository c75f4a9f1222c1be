package dev.headroom.quant.capital;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.portfolio.Omission;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.StatedValue;
import dev.headroom.quant.portfolio.Statement;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How much of what a portfolio's file states is in its figure.
 *
 * <p>Both shares are of the file's whole size: the sum of its holdings' absolute values, or of their notionals where it
 * states none.
 *
 * @param statedMarketValue of every holding, taken or left out; absent if the file states none
 * @param leftOutShare of the holdings that are not among the positions
 * @param unexplainedShare the gap between the stated value of the positions and Headroom's, beyond accrued interest
 */
public record Reconciliation(@Nullable Double statedMarketValue, double leftOutShare, double unexplainedShare) {
    /** Of a portfolio that has no {@link Statement}. */
    public static final Reconciliation NONE = new Reconciliation(null, 0, 0);

    /** Prices of a few days before or after are as good as the day's own. */
    private static final int FRESH_DAYS = 5;

    /** A smaller share is the rounding of amounts and prices. */
    private static final double ROUNDING = 1e-9;

    /** Compares a portfolio's statement with its priced positions, which lack those that have matured. */
    public static Reconciliation of(
            Portfolio portfolio, List<PricedPosition> priced, PricingMarket market, Warnings warnings) {
        Statement statement = portfolio.statement();
        if (statement == null) {
            return NONE;
        }
        if (statement.asOf() != null
                && Math.abs(ChronoUnit.DAYS.between(statement.asOf(), market.asOf())) > FRESH_DAYS) {
            warnings.add("The holdings and their prices are of " + statement.asOf()
                    + ", but are valued as if they were of " + market.asOf());
        }
        Rates rates = new Rates(market, warnings);
        double stated = 0;
        double compared = 0;
        boolean states = false;
        for (Position position : portfolio.positions()) {
            StatedValue value = position.stated();
            if (value != null) {
                states = true;
                stated += value.amount() * rates.of(value.currency());
                compared += rates.has(value.currency()) ? value.amount() * rates.of(value.currency()) : 0;
            }
        }
        for (Omission omission : statement.omissions()) {
            states |= omission.value() != null;
            stated += omission.value() == null ? 0 : omission.value() * rates.of(omission.currency());
        }
        double size = size(portfolio, statement, rates);
        double gap = gap(compared, priced, rates);
        return new Reconciliation(
                states ? stated : null,
                size == 0 ? 0 : omitted(statement, rates, omission -> true) / size,
                size == 0 || gap < ROUNDING * size ? 0 : gap / size);
    }

    /** The same, but refuses a portfolio of which too much is left out or unexplained. */
    public static Reconciliation required(
            Portfolio portfolio, List<PricedPosition> priced, PricingMarket market, Warnings warnings) {
        Reconciliation found = of(portfolio, priced, market, warnings);
        Statement statement = portfolio.statement();
        if (statement != null) {
            Rates rates = new Rates(market, warnings);
            double size = size(portfolio, statement, rates);
            double leftOut = size == 0 ? 0 : omitted(statement, rates, omission -> !omission.accepted()) / size;
            double missing = leftOut + found.unexplainedShare;
            require(
                    Math.min(missing, 1) <= statement.tolerance() + ROUNDING,
                    "portfolio %s does not reconcile with its file: %.1f%% of the stated value is left out and %.1f%% is"
                            + " unexplained%s, which is over the tolerance of %.1f%%. See import --portfolio, and then correct"
                            + " the file or accept it with input.holdings.tolerance=%.2f",
                    portfolio.id(),
                    100 * leftOut,
                    100 * found.unexplainedShare,
                    portfolio.positions().stream().anyMatch(position -> hasMatured(position, market.asOf()))
                            ? " (some holdings have matured by " + market.asOf() + ")"
                            : "",
                    100 * statement.tolerance(),
                    Math.min(Math.ceil(100 * missing) / 100, 1));
        }
        return found;
    }

    private static boolean hasMatured(Position position, LocalDate date) {
        return position.stated() != null
                && position.maturity() != null
                && !position.maturity().seenFrom(date).isAfter(date);
    }

    /** How far a stated value is from the range between Headroom's values with and without accrued interest. */
    private static double gap(double stated, List<PricedPosition> priced, Rates rates) {
        double low = 0;
        double high = 0;
        for (PricedPosition held : priced) {
            Position position = held.position();
            if (position.stated() != null && rates.has(position.stated().currency())) {
                double accrued = held.accrued();
                low += held.value() - Math.max(accrued, 0);
                high += held.value() - Math.min(accrued, 0);
            }
        }
        return Math.max(Math.max(low - stated, stated - high), 0);
    }

    private static double size(Portfolio portfolio, Statement statement, Rates rates) {
        return omitted(statement, rates, omission -> true)
                + portfolio.positions().stream()
                        .mapToDouble(position -> Statement.size(position)
                                * rates.of(
                                        position.stated() == null
                                                ? position.currency()
                                                : position.stated().currency()))
                        .sum();
    }

    private static double omitted(Statement statement, Rates rates, Predicate<Omission> counts) {
        return statement.omissions().stream()
                .filter(counts)
                .mapToDouble(omission -> omission.size() * rates.of(omission.currency()))
                .sum();
    }

    /** A run has the exchange rates that its positions need, which a file's other amounts may go beyond. */
    private static final class Rates {
        private final PricingMarket market;
        private final Warnings warnings;
        private final Map<String, OptionalDouble> known = new HashMap<>();

        Rates(PricingMarket market, Warnings warnings) {
            this.market = market;
            this.warnings = warnings;
        }

        boolean has(String currency) {
            return known.computeIfAbsent(currency, this::find).isPresent();
        }

        double of(String currency) {
            return known.computeIfAbsent(currency, this::find).orElse(1);
        }

        private OptionalDouble find(String currency) {
            String reporting = market.reportingCurrency();
            if (currency.equals(reporting)
                    || market.fit(FactorId.fx(reporting, currency)).isPresent()) {
                return OptionalDouble.of(market.exchangeRate(currency));
            }
            warnings.add("The reconciliation has no exchange rate for the file's amounts in " + currency
                    + ", and counts them one for one");
            return OptionalDouble.empty();
        }
    }
}
