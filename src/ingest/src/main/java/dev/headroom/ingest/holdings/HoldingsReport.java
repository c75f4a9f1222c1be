package dev.headroom.ingest.holdings;

import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.quant.portfolio.Omission;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.Statement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a portfolio file was understood. Amounts in several currencies are added as they stand.
 *
 * @param rowsRead the rows under the header that are not blank
 * @param statedMarketValue of every holding, taken or left out; absent if no row has a value or a price
 * @param fileTotal the file's own total or net asset value
 * @param leftOutShare of the absolute values, or of the notionals where no value is stated
 * @param notional the face amounts taken, before indexation, with cash and without liabilities
 * @param issuers of bonds, floaters and loans; a group counts once
 * @param asOf the file's own date
 */
public record HoldingsReport(
        int rowsRead,
        int positions,
        @Nullable Double statedMarketValue,
        @Nullable Double fileTotal,
        double leftOutShare,
        double notional,
        int issuers,
        @Nullable LocalDate asOf,
        Map<String, Subtotal> byType,
        Map<String, Subtotal> byRating,
        Map<String, Subtotal> byCurrency,
        List<String> unusedColumns,
        List<LeftOut> leftOut,
        List<Line> taken) {

    /** A position that was taken. Its price is clean and per 100. */
    public record Line(
            String id,
            String type,
            String issuer,
            String rating,
            String exposure,
            String currency,
            @Nullable Double notional,
            @Nullable Double couponPct,
            @Nullable String maturity,
            @Nullable Double price,
            @Nullable Double marketValue,
            @Nullable LocalDate callDate,
            @Nullable Double indexRatio) {}

    /** A row that is no position, by its number in the file. A heading, total or footnote has no market value. */
    public record LeftOut(int row, String reason, @Nullable Double marketValue) {}

    /** The positions of one type, rating or currency. */
    public record Subtotal(
            int positions, double notional, @Nullable Double statedMarketValue) {}

    static HoldingsReport of(
            int rowsRead,
            List<Ledger.Taken> taken,
            List<LeftOut> leftOut,
            List<Omission> omissions,
            @Nullable Double fileTotal,
            @Nullable LocalDate asOf,
            List<String> unusedColumns) {
        List<Position> positions = taken.stream().map(Ledger.Taken::position).toList();
        double omitted = omissions.stream().mapToDouble(Omission::size).sum();
        double held = positions.stream().mapToDouble(Statement::size).sum();
        return new HoldingsReport(
                rowsRead,
                positions.size(),
                sum(Stream.concat(
                        positions.stream().map(HoldingsReport::stated),
                        omissions.stream().map(Omission::value))),
                fileTotal,
                omitted == 0 ? 0 : omitted / (omitted + held),
                faces(positions.stream().filter(HoldingsReport::hasFace)),
                (int) positions.stream()
                        .filter(position -> PositionTypes.isDebt(position.type()))
                        .map(position -> position.issuer().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count(),
                asOf,
                subtotals(positions, Position::type, true),
                subtotals(positions, Position::rating, false),
                subtotals(positions, Position::currency, false),
                unusedColumns,
                List.copyOf(leftOut),
                taken.stream().map(HoldingsReport::line).toList());
    }

    /** Liabilities and derivatives have notionals of another kind, which only their own types' subtotals show. */
    private static Map<String, Subtotal> subtotals(
            List<Position> positions, Function<Position, Object> key, boolean allNotionals) {
        Map<String, Subtotal> subtotals = new TreeMap<>();
        positions.stream()
                .collect(Collectors.groupingBy(position -> key.apply(position).toString()))
                .forEach((name, group) -> subtotals.put(
                        name,
                        new Subtotal(
                                group.size(),
                                faces(group.stream().filter(position -> allNotionals || hasFace(position))),
                                sum(group.stream().map(HoldingsReport::stated)))));
        return subtotals;
    }

    private static boolean hasFace(Position position) {
        return PositionTypes.isDebt(position.type()) || position.type() == PositionType.CASH;
    }

    private static double faces(Stream<Position> positions) {
        return positions.mapToDouble(Position::notional).sum();
    }

    private static @Nullable Double stated(Position position) {
        return position.stated() == null ? null : position.stated().amount();
    }

    private static @Nullable Double sum(Stream<? extends @Nullable Double> amounts) {
        double[] known = amounts.filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return known.length == 0 ? null : Arrays.stream(known).sum();
    }

    private static Line line(Ledger.Taken taken) {
        Position position = taken.position();
        Double base = position.index().isEmpty() ? position.baseIndex() : null;
        return new Line(
                position.id(),
                position.type().toString(),
                position.issuer(),
                position.rating().toString(),
                position.exposure().toString(),
                position.currency(),
                PositionTypes.isHeldAtValue(position.type()) ? null : position.notional(),
                position.type().matures() && !PositionTypes.isLiability(position.type()) ? position.couponPct() : null,
                position.maturity() == null ? null : position.maturity().toString(),
                position.price(),
                stated(position),
                taken.callDate(),
                base == null ? null : new BigDecimal(1 / base, new MathContext(12)).doubleValue());
    }
}
