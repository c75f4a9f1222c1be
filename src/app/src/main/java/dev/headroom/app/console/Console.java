package dev.headroom.app.console;

import java.nio.charset.StandardCharsets;

/** Results go to standard output; progress, notes and warnings go to standard error. */
public final class Console {
    private Console() {}

    /** Writes a line of the result, in UTF-8 whatever the locale. */
    public static void out(String line) {
        System.out.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    public static void note(String line) {
        // Messages quote users' files, whose control characters must not steer the terminal.
        System.err.println(line.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    }

    public static void warn(String line) {
        note("warning: " + line);
    }

    public static void error(String line) {
        note("error: " + line);
    }

    public static Progress progress(String task, long total) {
        return new Progress(task, total, System::nanoTime, Console::note);
    }
}
