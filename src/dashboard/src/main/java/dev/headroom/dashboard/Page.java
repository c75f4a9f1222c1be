package dev.headroom.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one HTML document of the dashboard and the report, with its scripts and styles inside it. */
final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    /** Each after those that it imports. They become one module, so no two may declare the same name. */
    private static final List<String> MODULES =
            List.of("format.js", "elements.js", "charts.js", "portfolio.js", "market.js", "main.js");

    private static final Pattern MODULE_SYNTAX = Pattern.compile("^(import .*;$|export )", Pattern.MULTILINE);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    /** The page around a {@link View} in JSON. */
    static String html(String viewJson) {
        String library = resource(UPLOT + "uPlot.iife.min.js");
        String script = MODULES.stream()
                .map(name -> MODULE_SYNTAX.matcher(resource(name)).replaceAll(""))
                .collect(Collectors.joining("\n"));
        Map<String, String> parts = Map.of(
                "policy",
                "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; script-src "
                        + hash(library) + " " + hash(script),
                "style",
                resource(UPLOT + "uPlot.min.css") + resource("style.css"),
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

    /** With line ends as a browser reads them, since that is the text that it hashes. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
