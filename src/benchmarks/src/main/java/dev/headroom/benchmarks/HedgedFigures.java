package dev.headroom.benchmarks;

import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The figure of a thousand bonds, with and without 200 derivatives: 40 of each kind, on terms of up to 30 years. */
final class HedgedFigures {
    private static final int EACH = 40;
    private static final String SHARES = "shares";

    private final Portfolio bonds = Workloads.bonds(1);
    private final Portfolio hedged;
    private final ModelParameters ofBonds;
    private final ModelParameters ofHedged;

    HedgedFigures() {
        List<MarketSnapshot> snapshots = new ArrayList<>(Workloads.read(Workloads.dailyRates()));
        LocalDate today = snapshots.get(snapshots.size() - 1).date();
        snapshots.addAll(snapshots.stream()
                .map(day -> new MarketSnapshot("USD", day.date(), day.quotes()))
                .toList());
        snapshots.add(options(today));
        List<Position> positions = new ArrayList<>(bonds.positions());
        IntStream.range(0, EACH).forEach(i -> positions.addAll(derivatives(i, today)));
        hedged = bonds.withPositions(positions);
        Settings settings = Workloads.FIXED_CREDIT.with("scenarios", 100_000);
        ofBonds = Engine.parameters(snapshots, bonds, settings);
        ofHedged = Engine.parameters(snapshots, hedged, settings);
    }

    static Result measure(Stopwatch watch) {
        HedgedFigures work = new HedgedFigures();
        return Alternation.of(
                        watch,
                        () -> Engine.figure(work.ofHedged, work.hedged),
                        () -> Engine.figure(work.ofBonds, work.bonds))
                .within(0, 2);
    }

    private static List<Position> derivatives(int i, LocalDate today) {
        LocalDate start = today.plusDays(40 + 91L * i);
        return List.of(
                position(i, PositionType.SWAP, today.plusDays(400 + 263L * i))
                        .fixingPct(3.0)
                        .build(),
                position(i, PositionType.SWAPTION, start.plusYears(5 + i % 4 * 5))
                        .effectiveDate(start)
                        .optionType(i % 2 == 0 ? "payer" : "receiver")
                        .build(),
                position(i, i % 2 == 0 ? PositionType.CAP : PositionType.FLOOR, today.plusDays(1100 + 157L * i))
                        .frequency(i % 4 < 2 ? 2 : 4)
                        .fixingPct(3.0)
                        .build(),
                position(i, PositionType.FX_FORWARD, today.plusDays(30 + 45L * i))
                        .index("USD")
                        .strike(0.9)
                        .build(),
                position(i, PositionType.EQUITY_OPTION, today.plusDays(100 + 45L * i))
                        .index(SHARES)
                        .strike(80.0 + i)
                        .optionType(i % 2 == 0 ? "put" : "call")
                        .build());
    }

    private static PositionBuilder position(int i, PositionType type, LocalDate maturity) {
        return Position.builder(type + " " + i, type, "EUR")
                .notional(i % 3 == 0 ? -5e6 : 5e6)
                .couponPct(1.5 + i % 5 * 0.5)
                .frequency(1)
                .maturity(new Maturity(maturity, null));
    }

    private static MarketSnapshot options(LocalDate today) {
        Tenor term = Tenor.ofYears(5);
        return new MarketSnapshot(
                "EUR",
                today,
                List.of(),
                List.of(new Level(SHARES, LevelKind.EQUITY, 100), new Level("USD", LevelKind.FX, 0.9)),
                List.of(
                        new VolatilityQuote(
                                VolatilityQuote.Kind.SWAPTION,
                                "",
                                term,
                                term,
                                null,
                                VolatilityQuote.Unit.NORMAL_BP,
                                70),
                        new VolatilityQuote(
                                VolatilityQuote.Kind.CAP, "", term, null, null, VolatilityQuote.Unit.NORMAL_BP, 70),
                        new VolatilityQuote(
                                VolatilityQuote.Kind.EQUITY,
                                SHARES,
                                term,
                                null,
                                100.0,
                                VolatilityQuote.Unit.LOGNORMAL_PCT,
                                18)));
    }
}
