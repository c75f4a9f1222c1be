package dev.headroom.ingest.levels;

import dev.headroom.ingest.table.Row;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** One level, and the row that it came from. */
record DatedLevel(String currency, LocalDate date, Level level, Row row) {
    /** Refuses a level that is not positive, and anything else that no snapshot can hold, by its line. */
    static DatedLevel of(String currency, LevelKind kind, String series, LocalDate date, double value, Row row) {
        return row.read(() -> {
            Level level = new Level(kind == LevelKind.FX ? series.toUpperCase(Locale.ROOT) : series, kind, value);
            MarketSnapshot checked =
                    new MarketSnapshot(currency.toUpperCase(Locale.ROOT), date, List.of(), List.of(level), List.of());
            return new DatedLevel(checked.currency(), date, level, row);
        });
    }

    FactorId factor() {
        return new FactorId(currency, level.kind().toString(), level.series());
    }

    DatedLevel on(LocalDate other) {
        return new DatedLevel(currency, other, level, row);
    }
}
