package dev.headroom.ingest;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Writes files for a test and reads them back. Settings are given as {@code key=value}, without {@code input.}. */
abstract class FileFixture {
    static final String MARKET = "date,currency,curve,tenor,quote,rate_pct\n";
    static final String PORTFOLIO = "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity\n";

    @TempDir
    Path directory;

    Path file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(directory.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputSettings settings(String... assignments) {
        InputSettings settings = InputSettings.DEFAULTS;
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            settings = settings.with(parts[0], parts[1]);
        }
        return settings;
    }

    static InputSettings eurZeros(String... more) {
        List<String> all = new ArrayList<>(List.of("currency=EUR", "curve=risk-free", "quote=zero-continuous"));
        all.addAll(List.of(more));
        return settings(all.toArray(String[]::new));
    }

    Markets market(String text, InputSettings settings) {
        return MarketFiles.read(List.of(file("market.csv", text)), settings);
    }

    Markets market(String text) {
        return market(text, InputSettings.DEFAULTS);
    }

    Holdings holdings(String text, String... assignments) {
        return PortfolioFiles.read(file("book.csv", text), settings(assignments));
    }

    Map<String, Position> positions(String text, String... assignments) {
        Map<String, Position> byId = new TreeMap<>();
        holdings(text, assignments).portfolio().positions().forEach(position -> byId.put(position.id(), position));
        return byId;
    }

    static List<Double> matrix(Path file) {
        String numbers = SettingTables.resolve(Map.of("credit.matrixFile", file.toString()), note -> {})
                .get("credit.matrix");
        return List.of(numbers.split(",", -1)).stream().map(Double::valueOf).toList();
    }

    /** The rows of the plain layout, without its header. */
    static List<String> lines(Markets markets) {
        List<String> lines = new ArrayList<>();
        MarketFiles.write(markets.snapshots(), text -> lines.addAll(text.lines().toList()));
        return lines.subList(1, lines.size());
    }

    static void assertRefused(ThrowingCallable reading, String... parts) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContainingAll(parts);
    }
}
