package dev.headroom.ingest.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.headroom.ingest.table.TextFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.FlowText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads a YAML file of settings, or of the terms of a policy or loan. */
public final class SettingsFiles {
    private final Path file;
    private final YAMLParser parser;
    private final Map<String, String> values = new LinkedHashMap<>();

    private SettingsFiles(Path file, YAMLParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** The values as written, under dotted keys; a list, or a list of lists, is joined by commas, and a record in one is {@link FlowText}. */
    public static Map<String, String> read(Path file) {
        try (YAMLParser parser =
                new YAMLFactory().createParser(TextFiles.read(file).replace('\u00A0', ' '))) {
            return new SettingsFiles(file, parser).document();
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                line = marked.getProblemMark().getLine() + 1;
            }
            String cause = e.getOriginalMessage()
                    .lines()
                    .filter(part -> !part.isEmpty() && !part.startsWith(" "))
                    .reduce("", (a, b) -> b);
            throw new BadInputException(
                    file + ", line " + line + ": not valid YAML: " + cause
                            + "; write 'key: value' and indent with spaces",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> document() throws IOException {
        JsonToken first = parser.nextToken();
        if (first == JsonToken.START_OBJECT) {
            mapping("");
        } else {
            require(first == null || parser.getText().isEmpty(), "expected lines of the form 'key: value'");
        }
        require(parser.nextToken() == null, "a second YAML document starts here; keep one");
        return values;
    }

    private void mapping(String prefix) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = prefix + parser.currentName();
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                mapping(key + ".");
            } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
                List<String> items = new ArrayList<>();
                collect(key, items);
                require(values.put(key, String.join(",", items)) == null, key + " is given twice; keep one");
            } else if (key.startsWith("streaming.topicConfig.")) {
                // Any other key keeps its default when it has no value. These are left out of a topic.
                values.put(key, "");
            }
        }
    }

    private void collect(String key, List<String> items) throws IOException {
        require(!parser.isCurrentAlias(), key + " is a YAML alias; write the value out");
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                collect(key, items);
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            items.add(flowRecord(key));
        } else {
            items.add(parser.getText());
        }
    }

    private String flowRecord(String key) throws IOException {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken first = parser.nextToken();
            require(first != JsonToken.START_OBJECT, name + " in the list " + key + " may hold only plain values");
            if (first != JsonToken.VALUE_NULL) {
                List<String> items = new ArrayList<>();
                collect(key, items);
                String joined = items.stream().map(FlowText::quoted).collect(Collectors.joining(", "));
                fields.add(name + ": " + (first == JsonToken.START_ARRAY ? "[" + joined + "]" : joined));
            }
        }
        return fields.toString();
    }

    private void require(boolean condition, String cause) {
        BadInputException.require(
                condition,
                "%s, line %d: %s",
                file,
                parser.currentTokenLocation().getLineNr(),
                cause);
    }
}
