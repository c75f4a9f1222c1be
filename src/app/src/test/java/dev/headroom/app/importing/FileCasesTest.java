package dev.headroom.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.headroom.app.Cli;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each shared file of a kind that people keep through the command line, against its stated outcome. */
class FileCasesTest {
    @TestFactory
    Stream<DynamicTest> eachFileHasItsStatedOutcome() throws IOException {
        Path expected = SharedData.file("cases/files/expected.json");
        return items(Json.read(Files.readString(expected), JsonNode.class))
                .map(one -> DynamicTest.dynamicTest(
                        one.get("file").asText(), () -> one.get("steps").forEach(step -> check(step, expected))));
    }

    private static void check(JsonNode step, Path expected) {
        Cli.Result result = Cli.run(items(step.get("run"))
                .map(JsonNode::asText)
                .map(argument -> argument.replaceFirst(
                        "[\\w-]+\\.(csv|xlsx?)$", Matcher.quoteReplacement(expected.getParent() + "/") + "$0"))
                .toArray());
        double tolerance = step.path("within").asDouble(1e-6);
        assertThat(result.status()).as(result.err()).isEqualTo(step.path("exit").asInt(0));
        step.path("says").forEach(text -> assertThat(result.err()).contains(text.asText()));
        step.path("warns")
                .forEach(text ->
                        assertThat(result.json().get("warnings").toString()).contains(text.asText()));
        step.path("json").properties().forEach(field -> {
            JsonNode found = at(result.json(), field.getKey());
            assertThat(isSame(found, field.getValue(), tolerance))
                    .as("%s is %s, not %s", field.getKey(), found, field.getValue())
                    .isTrue();
        });
        if (step.has("count")) {
            List<List<String>> lines = result.out()
                    .lines()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            assertThat(lines).hasSize(step.get("count").asInt() + 1);
            step.path("rows")
                    .forEach(row -> assertThat(lines.subList(1, lines.size()))
                            .as(row.toString())
                            .filteredOn(cells -> row.properties().stream()
                                    .allMatch(cell -> isSame(
                                            TextNode.valueOf(
                                                    cells.get(lines.get(0).indexOf(cell.getKey()))),
                                            cell.getValue(),
                                            tolerance)))
                            .hasSize(1));
        }
    }

    private static boolean isSame(JsonNode found, JsonNode wanted, double tolerance) {
        return wanted.isNumber()
                ? Math.abs(found.asDouble(Double.NaN) - wanted.asDouble()) <= tolerance * Math.abs(wanted.asDouble())
                : found.equals(wanted);
    }

    /** In a list, a part of the path is an id, an index or {@code length}. */
    private static JsonNode at(JsonNode json, String path) {
        JsonNode node = json;
        for (String part : path.split("\\.", -1)) {
            if (!node.isArray()) {
                node = node.path(part);
            } else if (part.equals("length")) {
                node = IntNode.valueOf(node.size());
            } else if (part.matches("\\d+")) {
                node = node.path(Integer.parseInt(part));
            } else {
                node = items(node)
                        .filter(item -> item.path("id").asText().equals(part))
                        .findFirst()
                        .orElseThrow();
            }
        }
        return node;
    }

    private static Stream<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }
}
