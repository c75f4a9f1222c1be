package dev.headroom.app.replay;

import dev.headroom.app.console.Console;
import dev.headroom.app.figures.FigurePrinter;
import dev.headroom.app.figures.FigureText;
import dev.headroom.app.solvency.SolvencyText;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.SolvencyOutcome;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a replay computed, what it skipped and why, and what its figures warn of. */
final class ReplaySummary {
    private static final int MOST_WARNINGS = 12;

    /** The dates on which one kind of message occurred, with its last wording. */
    private record Spell(String subject, LocalDate first, LocalDate last, int dates, String message) {
        Spell then(Spell later) {
            return new Spell(subject, first, later.last, dates + later.dates, later.message);
        }

        String when() {
            return dates == 1 ? last.toString() : dates + " dates from " + first + " to " + last;
        }
    }

    private final SortedMap<String, Figure> latest = new TreeMap<>();
    private final Map<String, DoubleSummaryStatistics> ranges = new TreeMap<>();
    private final SortedMap<String, SolvencyPosition> positions = new TreeMap<>();
    private final Map<String, Spell> skipped = new LinkedHashMap<>();
    private final Map<String, Spell> warnings = new LinkedHashMap<>();

    void add(ReplayResults.Step step) {
        for (Figure figure : step.figures()) {
            latest.put(figure.portfolio(), figure);
            ranges.computeIfAbsent(figure.portfolio(), id -> new DoubleSummaryStatistics())
                    .accept(figure.scr());
            figure.warnings().forEach(warning -> count(warnings, figure.portfolio(), figure.asOf(), warning));
        }
        for (SolvencyPosition position : step.positions()) {
            positions.put(position.name(), position);
            position.warnings().forEach(warning -> count(warnings, position.name(), position.date(), warning));
        }
        for (SolvencyOutcome outcome : step.refusedPositions()) {
            count(skipped, outcome.name(), Objects.requireNonNull(outcome.date()), String.valueOf(outcome.refusal()));
        }
        for (Outcome outcome : step.refusals()) {
            count(skipped, outcome.subject(), outcome.asOf(), String.valueOf(outcome.refusal()));
        }
    }

    /** Says what was skipped or flagged. */
    void warn() {
        skipped.values()
                .forEach(spell ->
                        Console.warn("skipped " + spell.subject + " on " + spell.when() + ": " + spell.message));
        warnings.values().stream()
                .limit(MOST_WARNINGS)
                .forEach(spell -> Console.warn(spell.subject + " on " + spell.when() + ": " + spell.message));
        if (warnings.size() > MOST_WARNINGS) {
            Console.warn(warnings.size() - MOST_WARNINGS + " more kinds of warning are with the figures in the files");
        }
    }

    boolean isEmpty() {
        return latest.isEmpty() && positions.isEmpty();
    }

    /** Refuses a replay that leaves a portfolio without any figure. */
    void requireFigures(ReplayPlan plan) {
        plan.undertakings()
                .forEach(one -> BadInputException.require(
                        positions.containsKey(one.name()),
                        "no position could be worked out for %s on any date; the warnings above give the cause",
                        one.name()));
        // An undertaking's standard formula needs no history, though its portfolios' own figures do.
        plan.portfolios().stream()
                .filter(portfolio -> plan.undertakings().stream()
                        .noneMatch(one -> one.portfolios().contains(portfolio.id())))
                .forEach(portfolio -> BadInputException.require(
                        latest.containsKey(portfolio.id()),
                        "no figure could be computed for %s on any date; the warnings above give the cause",
                        portfolio.id()));
    }

    void print() {
        ranges.forEach((id, range) -> Console.out(id + ": " + range.getCount() + " figures, with an SCR from "
                + FigureText.amount(range.getMin()) + " to " + FigureText.amount(range.getMax())));
        latest.values().forEach(figure -> Console.out(FigureText.line(figure)));
        positions.values().forEach(position -> Console.out(SolvencyText.line(position)));
    }

    private static void count(Map<String, Spell> spells, String subject, LocalDate date, String message) {
        spells.merge(
                subject + "/" + FigurePrinter.kind(message), new Spell(subject, date, date, 1, message), Spell::then);
    }
}
