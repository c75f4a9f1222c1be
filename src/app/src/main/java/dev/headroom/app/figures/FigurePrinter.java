package dev.headroom.app.figures;

import dev.headroom.app.console.Console;
import dev.headroom.quant.capital.Figure;
import dev.headroom.streaming.events.Outcome;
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
        List<String> known = warned.getOrDefault(figure.portfolio(), List.of());
        figure.warnings().stream()
                .filter(warning -> !known.contains(kind(warning)))
                .forEach(warning -> Console.warn(figure.portfolio() + ": " + warning));
        warned.put(
                figure.portfolio(),
                figure.warnings().stream().map(FigurePrinter::kind).toList());
        Console.out(json ? Json.line(figure) : FigureText.line(figure));
    }

    public void print(Outcome outcome) {
        if (outcome.refusal() != null) {
            Console.warn("no figure for " + outcome.subject() + " on " + outcome.asOf() + ": " + outcome.refusal());
        }
    }

    /** A message without its numbers, which change from date to date while the cause stays. */
    public static String kind(String message) {
        return message.replaceAll("-?\\d+", "#");
    }
}
