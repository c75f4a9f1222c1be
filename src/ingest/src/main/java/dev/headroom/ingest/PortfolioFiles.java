package dev.headroom.ingest;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Table;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads a portfolio file. */
public final class PortfolioFiles {
    private final Path file;
    private final Table table;
    private final Set<String> ids = new HashSet<>();

    private PortfolioFiles(Path file) {
        this.file = file;
        this.table = Table.read(file);
    }

    /** Reads the positions of a portfolio whose id is the file's name without its ending. */
    public static Holdings read(Path file, InputSettings settings) {
        PortfolioFiles reader = new PortfolioFiles(file);
        reader.table.requireColumns("id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity");
        List<Position> positions = new ArrayList<>();
        for (Row row : reader.table.rows()) {
            positions.add(row.read(() -> reader.position(row)));
        }
        String currency = settings.currency() == null && !positions.isEmpty()
                ? positions.get(0).currency()
                : settings.currency();
        if (currency == null) {
            throw new BadInputException(file + " has no positions, so its currency is unknown; give --currency");
        }
        String id = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Holdings(new Portfolio(id, currency, positions), List.of());
    }

    private Position position(Row row) {
        String id = text(row, "id");
        require(ids.add(id), "the id '%s' is used twice; give each position its own", id);
        PositionType type = Labels.parse(PositionType.class, text(row, "type"));
        boolean riskFree =
                type == PositionType.CASH || type == PositionType.LIABILITY || type == PositionType.WITH_PROFIT;
        boolean bond = type == PositionType.BOND || type == PositionType.FLOATER;
        Rating rating = label(row, "rating", Rating.class, riskFree ? Rating.GOV : Rating.UNRATED);
        double frequency = bond || has(row, "frequency") ? number(row, "frequency") : 0;
        require(frequency == Math.rint(frequency), "the frequency must be a whole number of coupons a year");
        return new Position(
                id,
                type,
                has(row, "issuer") ? text(row, "issuer") : id,
                rating,
                text(row, "currency").toUpperCase(Locale.ROOT),
                number(row, "notional"),
                bond || has(row, "coupon_pct") ? number(row, "coupon_pct") : 0,
                (int) frequency,
                has(row, "maturity") ? Maturity.parse(text(row, "maturity")) : null,
                has(row, "price") ? number(row, "price") : null,
                label(row, "day_count", DayCount.class, DayCount.ACT_ACT),
                has(row, "effective_date") ? row.date(table.column("effective_date"), "effective_date") : null,
                label(row, "exposure", Exposure.class, rating == Rating.GOV ? Exposure.EXEMPT : Exposure.CORPORATE),
                has(row, "terms") ? SettingsFiles.read(file.resolveSibling(text(row, "terms"))) : Map.of());
    }

    private String text(Row row, String name) {
        return row.text(table.column(name));
    }

    private boolean has(Row row, String name) {
        return !text(row, name).isEmpty();
    }

    private double number(Row row, String name) {
        return row.number(table.column(name), name);
    }

    private <E> E label(Row row, String name, Class<E> type, E fallback) {
        return has(row, name) ? Labels.parse(type, text(row, name)) : fallback;
    }
}
