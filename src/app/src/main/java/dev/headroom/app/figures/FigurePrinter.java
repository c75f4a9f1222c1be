package dev.headroom.app.figures;

import dev.headroom.app.console.Console;
import dev.headroom.app.solvency.SolvencyText;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints a stream of figures, with each warning when it first appears. */
public final class FigurePrinter {
    private final boolean json;
    private final Map<String, List<String>> warned = new HashMap<>();

    public FigurePrinter(boolean json) {
        this.json = json;
    }

    public void print(Figure figure) {
        warnOfNew(figure.portfolio(), figure.warnings());
        Console.out(json ? Json.line(figure) : FigureText.line(figure));
    }

    public void print(SolvencyPosition position) {
        warnOfNew("undertaking " + position.name(), position.warnings());
        Console.out(json ? Json.line(position) : SolvencyText.line(position));
    }

    public void print(SolvencyOutcome outcome) {
        if (outcome.refusal() != null) {
            Console.warn("no position for " + outcome.name()
                    + (outcome.date() == null ? " yet" : " on " + outcome.date()) + ": " + outcome.refusal());
        }
    }

    private void warnOfNew(String subject, List<String> warnings) {
        List<String> known = warned.getOrDefault(subject, List.of());
        warnings.stream()
                .filter(warning -> !known.contains(kind(warning)))
                .forEach(warning -> Console.warn(subject + ": " + warning));
        warned.put(subject, warnings.stream().map(FigurePrinter::kind).toList());
    }

    public void print(Outcome outcome) {
        if (outcome.retracted()) {
            Console.warn("the figures of " + outcome.subject() + " for " + outcome.asOf() + " are retracted");
        } else if (outcome.refusal() != null) {
            Console.warn("no figure for " + outcome.subject() + " on " + outcome.asOf() + ": " + outcome.refusal());
        }
    }

    /** A message without its numbers, which change from date to date while the cause stays. */
    public static String kind(String message) {
        return message.replaceAll("-?\\d+", "#");
    }
}
