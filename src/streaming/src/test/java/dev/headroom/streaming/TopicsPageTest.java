package dev.headroom.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

/** Keeps docs/topics.md and schemas/topics true. {@code .ci/regenerate} makes both from the schemas. */
class TopicsPageTest {
    private static final Path PAGE = Path.of("../../docs/topics.md");
    private static final String MARK = "<!-- The rest is made from schemas/ by .ci/regenerate. -->\n";

    @Test
    void everyTopicHasARowWithItsValuePartitionsAndRetention() throws IOException {
        String page = Files.readString(PAGE);
        for (Topic<?> topic : Topics.ALL) {
            String partitions = topic.partitioning() == Topic.Partitioning.ONE ? "1" : "shared";
            String kept = switch (topic.retention()) {
                case FOREVER -> "for ever";
                case COMPACTED -> "compacted";
                case WEEK -> "7 days";
                case SHORT -> "until used";
            };
            assertThat(page.substring(0, page.indexOf(MARK))
                            .lines()
                            .filter(line -> line.startsWith("| `" + topic.name() + "` |")))
                    .as("the row of %s in docs/topics.md", topic.name())
                    .singleElement()
                    .asString()
                    .contains("| %s | %s | %s |".formatted(link(topic.schemaName()), partitions, kept));
        }
    }

    @Test
    void everyFieldIsDescribedAsItsSchemaDescribesIt() throws IOException {
        String page = Files.readString(PAGE);
        String wanted = page.substring(0, page.indexOf(MARK)) + MARK + fieldTables();
        if (Boolean.getBoolean("headroom.regenerate")) {
            Files.writeString(PAGE, wanted);
        }

        assertThat(PAGE).as("run .ci/regenerate after changing a schema").hasContent(wanted);
    }

    @Test
    void eachTopicHasASelfContainedSchemaFile() throws IOException {
        Path folder = Path.of("../../schemas/topics");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER));
        for (Topic<?> topic : Topics.ALL) {
            Path file = folder.resolve(topic.name() + ".avsc");
            ObjectMapper json = new ObjectMapper();
            String wanted = json.writer(layout)
                            .writeValueAsString(json.readTree(topic.schema().toString())) + "\n";
            if (Boolean.getBoolean("headroom.regenerate")) {
                Files.createDirectories(folder);
                Files.writeString(file, wanted);
            }

            assertThat(file).as("run .ci/regenerate after changing a schema").hasContent(wanted);
            assertThat(new Schema.Parser().parse(file.toFile())).isEqualTo(topic.schema());
        }
        assertThat(folder.toFile().list()).hasSameSizeAs(Topics.ALL);
    }

    private static String fieldTables() {
        Map<String, Schema> types = new LinkedHashMap<>();
        Topics.ALL.forEach(topic -> types.putAll(Schemas.recordsIn(topic.schema())));
        StringBuilder text = new StringBuilder();
        types.forEach((name, type) -> {
            text.append("\n### %s\n\n%s\n\n".formatted(name, type.getDoc()));
            text.append("| Field | Type | Default | Meaning |\n|---|---|---|---|\n");
            for (Schema.Field field : type.getFields()) {
                text.append("| `%s` | %s | %s | %s |\n"
                        .formatted(
                                field.name(),
                                typeOf(field.schema()),
                                defaultOf(field),
                                field.doc().replace("|", "\\|")));
            }
        });
        return text.toString();
    }

    private static String typeOf(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> link(schema.getName());
            case ARRAY -> "array of " + typeOf(schema.getElementType());
            case MAP -> "map of " + typeOf(schema.getValueType());
            case UNION -> "null or " + typeOf(schema.getTypes().get(1));
            default ->
                schema.getLogicalType() == null
                        ? schema.getName()
                        : schema.getLogicalType().getName();
        };
    }

    private static String defaultOf(Schema.Field field) {
        if (!field.hasDefaultValue()) {
            return "";
        }
        Object value = field.defaultVal();
        if (value instanceof JsonProperties.Null) {
            return "`null`";
        }
        boolean compound = field.schema().getType() == Schema.Type.RECORD;
        return compound ? "see the schema" : "`" + Json.line(value) + "`";
    }

    private static String link(String type) {
        return "[%s](#%s)".formatted(type, type.toLowerCase(Locale.ROOT));
    }
}
