package dev.headroom.app.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Worked cases whose figures come from a separate implementation of the regulation. */
class ReferenceCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-market",
                "2-annuities",
                "3-non-life",
                "4-stressed-cash-flows",
                "5-tier-limits",
                "6-hedged",
                "7-krona"
            })
    void everyFigureMatches(String name) throws IOException {
        Path directory = SharedData.file("reference/solvency/" + name);
        JsonNode expected = Json.read(Files.readString(directory.resolve("expected.json")), JsonNode.class);
        JsonNode actual = Cli.run(
                        "solvency",
                        "--undertaking",
                        directory.resolve("undertaking.yaml"),
                        "--config",
                        directory.resolve("settings.yaml"),
                        "--json")
                .json();

        assertMatches(
                "",
                expected,
                actual,
                2e-6
                        * expected.at("/standardFormula/current/balanceSheet/assets")
                                .asDouble());
        for (List<String> row : SharedData.rows("reference/solvency/curves.csv")) {
            if (row.get(0).equals(name)) {
                JsonNode curve = actual.get("curves").get(row.get(2)).get(row.get(1));
                int index = Integer.parseInt(row.get(3)) - 1;
                assertThat(100 * curve.get("basic").get(index).asDouble())
                        .as("%s", row)
                        .isCloseTo(Double.parseDouble(row.get(4)), within(1e-4));
                assertThat(100 * curve.get("withVa").get(index).asDouble())
                        .as("%s", row)
                        .isCloseTo(Double.parseDouble(row.get(5)), within(1e-4));
            }
        }
    }

    private static void assertMatches(String path, JsonNode expected, JsonNode actual, double least) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> assertMatches(
                            path + "/" + field.getKey(), field.getValue(), actual.path(field.getKey()), least));
        } else if (expected.isNumber()) {
            double size = Math.abs(expected.asDouble());
            assertThat(actual.isNumber()).as(path).isTrue();
            assertThat(actual.asDouble())
                    .as(path)
                    .isCloseTo(
                            expected.asDouble(),
                            within(path.endsWith("Ratio") ? 1e-3 * size : Math.max(5e-4 * size, least)));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }
}
