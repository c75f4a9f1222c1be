package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.discounting.VaChange;
import dev.headroom.quant.capital.explain.LevelMoves;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.capital.standard.SymmetricAdjustment;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.curve.QuotedInstruments;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An instant change after which the whole position is worked out again. The ultimate forward rate stays, and so does a
 * symmetric adjustment that is given as a number.
 */
public record Sensitivity(String name, WhatIf change, boolean withoutVa) {
    private static final double MOVE = 0.005;
    private static final double FALL = -0.25;

    /** Those that insurers publish. */
    public static final List<Sensitivity> PUBLISHED = List.of(
            of("Rates +50 bp", MOVE, 0, Map.of()),
            of("Rates -50 bp", -MOVE, 0, Map.of()),
            of("Spreads +50 bp", 0, MOVE, Map.of()),
            of("Equities -25%", 0, 0, Map.of(LevelKind.EQUITY.toString(), FALL)),
            of("Property -25%", 0, 0, Map.of(LevelKind.PROPERTY.toString(), FALL)),
            new Sensitivity("No volatility adjustment", of("", 0, 0, Map.of()).change(), true));

    private static Sensitivity of(String name, double shift, double widening, Map<String, Double> levels) {
        return new Sensitivity(
                name, new WhatIf(shift, widening, List.of(), 1, List.of(), new LevelMoves(levels)), false);
    }

    public SolvencyPosition position(Undertaking undertaking, Portfolio book, SolvencyMarket market) {
        if (withoutVa) {
            return Solvency.position(undertaking, book, market, VaChange.REMOVED);
        }
        // An insurance liability has no price or rating to move, and is valued on other curves.
        Map<Boolean, List<Position>> owed = book.positions().stream()
                .collect(Collectors.partitioningBy(position -> HoldingKind.of(position) == HoldingKind.INSURANCE));
        WhatIf.Changed changed =
                change.applyTo(market.parameters(), book.withPositions(owed.getOrDefault(false, List.of())));
        List<Position> after = new ArrayList<>(changed.portfolio().positions());
        after.addAll(owed.getOrDefault(true, List.of()));
        Map<String, List<Quote>> quotes = new TreeMap<>(market.quotes());
        if (change.curveShift() != 0) {
            quotes.replaceAll((currency, today) -> QuotedInstruments.shifted(today, change.curveShift()));
        }
        double equities = change.levels().level(new FactorId(book.currency(), LevelKind.EQUITY.toString(), ""));
        ModelParameters moved = changed.parameters().withFits(fit -> SymmetricAdjustment.afterMove(fit, equities));
        return Solvency.position(
                undertaking,
                book.withPositions(after),
                new SolvencyMarket(moved, quotes),
                new VaChange(1, change.spreadWidening()));
    }
}
