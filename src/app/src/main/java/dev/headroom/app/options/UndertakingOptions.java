package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The undertakings of a command that takes several. */
public final class UndertakingOptions {
    @Option(
            names = "--undertaking",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Undertakings in YAML, each with the portfolios that it names.")
    private List<Path> files = new ArrayList<>();

    public boolean given() {
        return !files.isEmpty();
    }

    /** One undertaking, after saying what was left out of its files. */
    public static UndertakingFile read(Path file, Configuration configuration) {
        UndertakingFile read = UndertakingFile.read(file, configuration.input());
        read.notes().forEach(Console::note);
        return read;
    }

    public List<UndertakingFile> read(Configuration configuration) {
        Map<String, UndertakingFile> byName = new TreeMap<>();
        for (Path file : files) {
            UndertakingFile read = read(file, configuration);
            String name = read.undertaking().name();
            BadInputException.require(
                    byName.put(name, read) == null, "two undertakings are named %s; change the name in %s", name, file);
        }
        return List.copyOf(byName.values());
    }

    /** Some portfolios and those of the undertakings, each once, in the order of their ids. */
    public static List<Portfolio> portfolios(List<Portfolio> others, List<UndertakingFile> undertakings) {
        Map<String, Portfolio> byId = new TreeMap<>();
        Stream.concat(others.stream(), undertakings.stream().flatMap(file -> file.portfolios().stream()))
                .forEach(portfolio -> {
                    Portfolio known = byId.put(portfolio.id(), portfolio);
                    BadInputException.require(
                            known == null || known.equals(portfolio),
                            "two different portfolios are named %s; rename the file of one",
                            portfolio.id());
                });
        return List.copyOf(byId.values());
    }
}
