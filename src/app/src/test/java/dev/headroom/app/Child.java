package dev.headroom.app;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program in a JVM of its own, which a test can kill and start again. Its output and errors go to one log. */
public final class Child implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");

    private final ProcessBuilder command;
    private final Path log;
    private Process process;

    /** Starts without the optimising compiler, which starts faster, and whose absence must not change a digit. */
    Child(Path log, Class<?> main, List<?> arguments) {
        List<String> words = new ArrayList<>(ChildProcess.java("-Xmx512m", main.getName()));
        words.addAll(ChildProcess.words(arguments.toArray()));
        this.log = log;
        command = new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
        start();
    }

    void start() {
        try {
            process = command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Sends SIGTERM, and waits for the program to end by itself. */
    public void stop() {
        process.destroy();
        awaitExit();
    }

    int awaitExit() {
        return process.onExit()
                .orTimeout(LivePipeline.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void awaitLog(String text) {
        await(text + " in " + log).atMost(LivePipeline.PATIENCE).until(() -> !isAlive() || log().contains(text));
        if (!log().contains(text)) {
            throw new AssertionError("Ended without saying '" + text + "':\n" + log());
        }
    }

    /** A metric without labels, from the first address in the log; 0 if it is not there. */
    double metric(String name) throws IOException, InterruptedException {
        Matcher address = ADDRESS.matcher(log());
        if (!address.find()) {
            return 0;
        }
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(address.group() + "/metrics")).build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .sum();
    }

    @Override
    public void close() {
        kill();
    }
}
