package dev.headroom.ingest.holdings;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Omission;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.StatedValue;
import dev.headroom.quant.portfolio.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps account of what becomes of each row of a portfolio file, for its report and for each of its figures. */
final class Ledger {
    /** A position as it was read, with the call date that its row gives. */
    record Taken(Position position, @Nullable LocalDate callDate) {}

    private static final int SHOWN_REASONS = 20;

    /** How far the holdings may be from the file's own total, which may count accruals and fees. */
    private static final double OTHER_NET_ASSETS = 0.02;

    private final Notes notes;
    private final List<Taken> taken = new ArrayList<>();
    private final List<HoldingsReport.LeftOut> leftOut = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private final SortedMap<String, Integer> reasons = new TreeMap<>();
    private final SortedSet<String> warnings = new TreeSet<>();
    private final Set<String> unusedColumns = new LinkedHashSet<>();
    private int rowsRead;
    private boolean plain = true;
    private @Nullable LocalDate asOf;
    private @Nullable Double fileTotal;

    Ledger(Notes notes) {
        this.notes = notes;
    }

    Notes notes() {
        return notes;
    }

    /** Opens the account of one table. */
    void table(HoldingsHeader header, int rows, @Nullable LocalDate date, @Nullable Double total) {
        rowsRead += rows;
        plain &= header.isPlain();
        asOf = asOf == null || (date != null && date.isBefore(asOf)) ? date : asOf;
        if (total != null) {
            fileTotal = total + (fileTotal == null ? 0 : fileTotal);
        }
    }

    void take(Position position, @Nullable LocalDate callDate) {
        taken.add(new Taken(position, callDate));
    }

    /** Leaves out a row that is no holding of this portfolio, such as a heading or a total. */
    void pass(Row row, String reason) {
        notes.leftOut(row, reason);
        leftOut.add(new HoldingsReport.LeftOut(row.line(), reason, null));
    }

    /** Leaves out a holding, and so its risk. */
    void omit(Row row, String reason, Omission omission) {
        notes.leftOut(row, reason + ", so its risk is not in the figure");
        leftOut.add(new HoldingsReport.LeftOut(row.line(), reason, omission.value()));
        reasons.merge(reason, 1, Integer::sum);
        omissions.add(omission);
    }

    void unused(String column) {
        unusedColumns.add(column);
    }

    /** Adds to what each figure says. It must name no line, since the order of the rows changes no figure. */
    void warn(String warning) {
        warnings.add(warning);
    }

    /** Takes the holdings of a fund, which are scaled to its value if it has one. */
    void include(Position fund, Ledger holdings) {
        FundShare share = new FundShare(fund.id(), fund.currency(), fund.marketValue());
        double size = holdings.taken.stream()
                .mapToDouble(held -> Statement.size(held.position()))
                .sum();
        double scale = fund.marketValue() == null || size == 0 ? 1 : Math.abs(fund.marketValue()) / size;
        for (Taken held : holdings.taken) {
            Position position = held.position();
            PositionBuilder own = position.toBuilder()
                    .id(fund.id() + "/" + position.id())
                    .funds(Stream.concat(Stream.of(share), position.funds().stream())
                            .toList());
            if (fund.marketValue() != null) {
                double part = Math.copySign(scale * Statement.size(position), fund.marketValue());
                own.stated(new StatedValue(part, fund.currency()));
            }
            take(own.build(), held.callDate());
        }
        for (Omission omission : holdings.omissions) {
            omissions.add(
                    fund.marketValue() == null
                            ? omission
                            : new Omission(fund.currency(), null, scale * omission.size(), omission.accepted()));
        }
        holdings.reasons.forEach((reason, rows) -> reasons.merge(reason, rows, Integer::sum));
        warnings.addAll(holdings.warnings);
        plain &= holdings.plain;
    }

    List<Position> positions() {
        return taken.stream().map(Taken::position).toList();
    }

    /** The portfolio. One in the plain layout of which nothing is left out has nothing to be reconciled with. */
    Holdings close(String id, String currency, double tolerance) {
        taken.sort(Comparator.comparing(held -> held.position().id()));
        leftOut.sort(Comparator.comparingInt(HoldingsReport.LeftOut::row));
        for (int i = 1; i < taken.size(); i++) {
            String own = taken.get(i).position().id();
            require(
                    !own.equals(taken.get(i - 1).position().id()),
                    "two positions of %s have the id '%s', one of them through a fund; rename one",
                    id,
                    own);
        }
        boolean valued = positions().stream().anyMatch(position -> position.stated() != null)
                || omissions.stream().anyMatch(omission -> omission.value() != null);
        if (valued) {
            taken.replaceAll(Ledger::withCashStated);
        }
        HoldingsReport report =
                HoldingsReport.of(rowsRead, taken, leftOut, omissions, fileTotal, asOf, List.copyOf(unusedColumns));
        Double stated = report.statedMarketValue();
        if (fileTotal != null
                && stated != null
                && Math.abs(stated - fileTotal) > OTHER_NET_ASSETS * Math.abs(fileTotal)) {
            warn(String.format(
                    Locale.ROOT, "The file's own total is %,.0f, but its holdings add up to %,.0f", fileTotal, stated));
        }
        List<Position> positions = positions().stream()
                .map(position -> plain && position.stated() != null
                        ? position.toBuilder().stated(null).build()
                        : position)
                .toList();
        Statement statement =
                plain && omissions.isEmpty() ? null : new Statement(asOf, tolerance, Omission.summed(omissions));
        return new Holdings(
                new Portfolio(id, currency, positions, figureWarnings(), statement), notes.toList(), report);
    }

    /** Cash is worth its amount. */
    private static Taken withCashStated(Taken held) {
        Position position = held.position();
        return position.type() == PositionType.CASH && position.stated() == null
                ? new Taken(
                        position.toBuilder()
                                .stated(new StatedValue(position.notional(), position.currency()))
                                .build(),
                        null)
                : held;
    }

    private List<String> figureWarnings() {
        List<String> all = new ArrayList<>();
        if (!reasons.isEmpty()) {
            all.add("Holdings were left out, and their risk is not in this figure: "
                    + reasons.entrySet().stream()
                            .limit(SHOWN_REASONS)
                            .map(reason -> reason.getKey() + " (" + reason.getValue()
                                    + (reason.getValue() > 1 ? " rows)" : " row)"))
                            .collect(Collectors.joining("; "))
                    + (reasons.size() > SHOWN_REASONS ? "; and others" : ""));
        }
        all.addAll(warnings);
        return all;
    }
}
