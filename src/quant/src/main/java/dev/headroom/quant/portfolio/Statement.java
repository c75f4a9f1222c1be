package dev.headroom.quant.portfolio;

import static dev.headroom.quant.BadInputException.require;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a portfolio's file says beyond its positions. Each figure is reconciled with it, and with the positions' own
 * {@link StatedValue}s.
 *
 * @param asOf the file's own date
 * @param tolerance the share of the stated value that may be left out or unexplained
 */
public record Statement(@Nullable LocalDate asOf, double tolerance, List<Omission> omissions) {
    public Statement {
        require(tolerance >= 0, "the tolerance of a reconciliation is %s; give a share such as 0.05", tolerance);
        omissions = List.copyOf(omissions);
    }

    /** The statement of several portfolios as one: the oldest date, the least tolerance and all that is left out. */
    public static @Nullable Statement of(List<Portfolio> portfolios) {
        List<Statement> all = portfolios.stream()
                .map(Portfolio::statement)
                .filter(Objects::nonNull)
                .toList();
        return all.isEmpty()
                ? null
                : new Statement(
                        all.stream()
                                .map(Statement::asOf)
                                .filter(Objects::nonNull)
                                .min(Comparator.naturalOrder())
                                .orElse(null),
                        all.stream().mapToDouble(Statement::tolerance).min().orElseThrow(),
                        Omission.summed(all.stream()
                                .flatMap(one -> one.omissions.stream())
                                .toList()));
    }

    /** A holding's weight in a reconciliation: its stated value, or else its face or market value, without a sign. */
    public static double size(Position position) {
        if (position.stated() != null) {
            return Math.abs(position.stated().amount());
        }
        if (position.marketValue() != null) {
            return Math.abs(position.marketValue());
        }
        return List.of(
                                PositionType.BOND,
                                PositionType.FLOATER,
                                PositionType.INFLATION_BOND,
                                PositionType.LOAN,
                                PositionType.CASH)
                        .contains(position.type())
                ? Math.abs(position.notional())
                : 0;
    }
}
