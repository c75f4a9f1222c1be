package dev.headroom.quant.settings;

import dev.headroom.quant.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The one-line form of a setting that is a list of records, which is YAML's flow style and so also JSON:
 *
 * <pre>[{factor: EUR/fx/DKK, volatility: 0.01}, {between: [EUR/rates, USD/rates], value: 0.5}]</pre>
 */
public final class FlowText {
    private static final Pattern FIELD = Pattern.compile("(?s)[\"']?(\\w+)[\"']?\\s*[:=](.*)");

    private FlowText() {}

    /** A plain value, in quotes if it holds a character that has a meaning here. */
    public static String quoted(String value) {
        return value.matches("[^,\\[\\]{}\"'\\\\]*")
                ? value
                : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String unquoted(String text) {
        boolean inQuotes = text.length() > 1 && isQuote(text.charAt(0)) && text.endsWith(text.substring(0, 1));
        return inQuotes ? text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1") : text;
    }

    /** The items of a list, whose square brackets may be left out. */
    static List<String> items(String list) {
        String text = list.strip();
        return split(text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text);
    }

    /** The values of a record in braces by name, as they are written. */
    static Map<String, String> fields(String text, List<String> names) {
        String form = names.stream().map(name -> name + ": ...").collect(Collectors.joining(", ", "{", "}"));
        BadInputException.require(text.startsWith("{") && text.endsWith("}"), "'%s' is not of the form %s", text, form);
        Map<String, String> fields = new TreeMap<>();
        for (String item : split(text.substring(1, text.length() - 1))) {
            Matcher field = FIELD.matcher(item);
            BadInputException.require(field.matches(), "'%s' is not of the form %s", text, form);
            BadInputException.require(
                    fields.put(field.group(1), field.group(2).strip()) == null,
                    "%s is given twice in %s; keep one",
                    field.group(1),
                    text);
        }
        return fields;
    }

    /** Splits at the commas that are outside brackets and quotes. */
    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        char previous = ',';
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (isQuote(c) && ",[{:=".indexOf(previous) >= 0) {
                quote = c;
            } else if (c == '[' || c == '{') {
                depth++;
            } else if (c == ']' || c == '}') {
                depth--;
            } else if (c == ',' && depth == 0) {
                items.add(text.substring(start, at - 1).strip());
                start = at;
            }
            previous = Character.isWhitespace(c) ? previous : c;
        }
        BadInputException.require(depth == 0 && quote == 0, "'%s' has a bracket or a quote without its partner", text);
        if (!text.substring(start).isBlank()) {
            items.add(text.substring(start).strip());
        }
        return items;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
