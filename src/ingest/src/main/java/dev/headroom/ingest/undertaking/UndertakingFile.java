package dev.headroom.ingest.undertaking;

import dev.headroom.ingest.InputSettings;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.List;

/**
 * What an undertaking's file holds, with the files that it names.
 *
 * @param market the market files that it names, which are not yet read
 * @param notes what the user should check
 */
public record UndertakingFile(
        Undertaking undertaking, List<Portfolio> portfolios, List<Path> market, List<String> notes) {
    public static UndertakingFile read(Path file, InputSettings input) {
        return new UndertakingReader(input).read(YamlValue.read(file));
    }

    public Portfolio book() {
        return undertaking.book(portfolios);
    }
}
