package dev.headroom.ingest;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.ingest.settings.SettingTables;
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
public abstract class FileFixture {
    protected static final String MARKET = "date,currency,curve,tenor,quote,rate_pct\n";
    protected static final String PORTFOLIO = "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity\n";

    @TempDir
    protected Path directory;

    protected Path file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    protected Path file(String name, byte[] bytes) {
        try {
            return Files.write(directory.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected static InputSettings settings(String... assignments) {
        InputSettings settings = InputSettings.DEFAULTS;
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            settings = settings.with(parts[0], parts[1]);
        }
        return settings;
    }

    protected static InputSettings eurZeros(String... more) {
        List<String> all = new ArrayList<>(List.of("currency=EUR", "curve=risk-free", "quote=zero-continuous"));
        all.addAll(List.of(more));
        return settings(all.toArray(String[]::new));
    }

    protected Markets market(String text, InputSettings settings) {
        return MarketFiles.read(List.of(file("market.csv", text)), settings);
    }

    protected Markets market(String text) {
        return market(text, InputSettings.DEFAULTS);
    }

    protected Holdings holdings(String text, String... assignments) {
        return PortfolioFiles.read(file("book.csv", text), settings(assignments));
    }

    protected Map<String, Position> positions(String text, String... assignments) {
        Map<String, Position> byId = new TreeMap<>();
        holdings(text, assignments).portfolio().positions().forEach(position -> byId.put(position.id(), position));
        return byId;
    }

    protected static List<Double> matrix(Path file) {
        String numbers = SettingTables.resolve(Map.of("credit.matrixFile", file.toString()), note -> {})
                .get("credit.matrix");
        return List.of(numbers.split(",", -1)).stream().map(Double::valueOf).toList();
    }

    /** The rows of the plain layout, without its header. */
    protected static List<String> lines(Markets markets) {
        List<String> lines = new ArrayList<>();
        MarketFiles.write(markets.snapshots(), text -> lines.addAll(text.lines().toList()));
        return lines.subList(1, lines.size());
    }

    protected static void assertRefused(ThrowingCallable reading, String... parts) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContainingAll(parts);
    }
}
