package dev.headroom.dashboard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The chart library, uPlot, as text for a page that needs no other file. */
public final class ChartLibrary {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private ChartLibrary() {}

    public static String script() {
        return resource(ChartLibrary.class, UPLOT + "uPlot.iife.min.js");
    }

    public static String style() {
        return resource(ChartLibrary.class, UPLOT + "uPlot.min.css");
    }

    /** The sources for a content security policy that let the library and one script of the page's own run, and no other. */
    public static String allowed(String script) {
        return hash(script()) + " " + hash(script);
    }

    /** A text beside a class, with line ends as a browser reads them, since that is the text that it hashes. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
