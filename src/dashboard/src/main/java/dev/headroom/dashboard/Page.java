package dev.headroom.dashboard;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one HTML document of the dashboard and the report, with its scripts and styles inside it. */
final class Page {

    /** Each after those that it imports. They become one module, so no two may declare the same name. */
    private static final List<String> MODULES = List.of(
            "format.js",
            "elements.js",
            "charts.js",
            "ratio.js",
            "alerts.js",
            "modules.js",
            "undertaking.js",
            "risks.js",
            "portfolio.js",
            "market.js",
            "overview.js",
            "forms.js",
            "upload.js",
            "whatif.js",
            "main.js");

    private static final Pattern MODULE_SYNTAX = Pattern.compile("^(import .*;$|export )", Pattern.MULTILINE);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    /** The page around a {@link View} in JSON. */
    static String html(String viewJson) {
        String library = ChartLibrary.script();
        String script = MODULES.stream()
                .map(name -> MODULE_SYNTAX.matcher(resource(name)).replaceAll(""))
                .collect(Collectors.joining("\n"));
        Map<String, String> parts = Map.of(
                "policy",
                "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; script-src "
                        + ChartLibrary.allowed(script),
                "style",
                ChartLibrary.style() + resource("style.css"),
                // In JSON a '<' can stand only in a string, where its escape means the same but cannot end the element.
                "view",
                viewJson.replace("<", "\\u003c"),
                "library",
                library,
                "script",
                script);
        return PLACEHOLDER
                .matcher(resource("page.html"))
                .replaceAll(match -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(match.group(1)))));
    }

    static String resource(String name) {
        return ChartLibrary.resource(Page.class, name);
    }
}
