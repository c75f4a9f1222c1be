package dev.headroom.ingest.undertaking;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.TextFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Spelling;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML file, which knows its key and line, so that whatever is wrong with it can be pointed at. */
final class YamlValue {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    /** Groups of three digits, where nothing else could be meant. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(([_' ]\\d{3})+(\\.\\d+)?|(,\\d{3}){2,}(\\.\\d+)?|,\\d{3}\\.\\d+)");

    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){2,}(,\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?(0,\\d+|\\d+,\\d{1,2})");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Path file;
    private final String path;
    private final int line;
    private final Node node;

    private YamlValue(Path file, String path, Node place, Node node) {
        this.file = file;
        this.path = path;
        this.line = place.getStartMark().getLine() + 1;
        this.node = node;
    }

    /** The file's one document. Its nodes are only read: no tag makes an object. */
    static YamlValue read(Path file) {
        String text = TextFiles.read(file)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-');
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            BadInputException.require(
                    root != null, "%s is empty; it needs at least name, currency and portfolios", file);
            return new YamlValue(file, "", Objects.requireNonNull(root), root);
        } catch (MarkedYAMLException e) {
            throw new BadInputException(
                    file + ", line " + (e.getProblemMark().getLine() + 1) + ": not valid YAML: " + e.getProblem()
                            + "; write 'key: value', indent with spaces, and put a text that has a colon in quotes",
                    e);
        } catch (YAMLException e) {
            throw new BadInputException(file + " is not valid YAML: " + e.getMessage() + "; save it as plain text", e);
        }
    }

    /** Whether it says that there is none of something. */
    boolean isNone() {
        return node instanceof ScalarNode scalar && scalar.getValue().strip().equalsIgnoreCase("none");
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Its keys, which must be among the known ones. A key without a value counts as left out. */
    YamlMapping keys(List<String> known) {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected lines of the form 'key: value', with keys among " + String.join(", ", known));
        }
        Map<String, YamlValue> values = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = new YamlValue(file, path, entry.getKeyNode(), entry.getKeyNode()).text();
            YamlValue value = new YamlValue(
                    file, path.isEmpty() ? key : path + "." + key, entry.getKeyNode(), entry.getValueNode());
            if (!known.contains(key)) {
                throw value.error(
                        key.matches("[\\d.]+%?")
                                ? "unknown key; a comma between braces ends a number, so write the one before without commas"
                                : "unknown key; did you mean '" + Spelling.nearest(key, known) + "'?");
            } else if (values.put(key, value) != null) {
                throw value.error("is given twice; keep one");
            }
        }
        values.values().removeIf(value -> value.node.getTag().equals(Tag.NULL));
        return new YamlMapping(this, values);
    }

    /** The items of a list; a single value is a list of one. */
    List<YamlValue> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new YamlValue(file, path, item, item))
                        .toList()
                : List.of(this);
    }

    /** In the form that tables give their names, so that a counterparty meets its issuer. */
    String text() {
        return Normalizer.normalize(asWritten(), Normalizer.Form.NFC);
    }

    private String asWritten() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected a single value");
        }
        return scalar.getValue().strip();
    }

    /** A file, relative to this one. */
    Path file() {
        try {
            return file.resolveSibling(asWritten().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    place() + Cells.quoted(text()) + " is not a usable file name; rename the file", e);
        }
    }

    double amount() {
        if (EITHER.matcher(text()).matches()) {
            throw error(
                    Cells.quoted(text()) + " could have a decimal mark or a thousands separator; write it like 250000");
        }
        return isNone()
                ? 0
                : number(text(), "2500000, in units of the currency").doubleValue();
    }

    /** A decimal, or a percentage with its sign. */
    double decimal() {
        String text = text();
        boolean percent = text.endsWith("%");
        return number(percent ? text.substring(0, text.length() - 1).strip() : text, "0.25")
                .movePointLeft(percent ? 2 : 0)
                .doubleValue();
    }

    boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw error(Cells.quoted(text()) + " is not true or false");
        };
    }

    /** Makes a value whose checks know nothing of files, and says where a refusal comes from. */
    <T> T checked(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage());
            throw cause.startsWith(file + ", line ") ? e : new BadInputException(place() + cause, e);
        }
    }

    BadInputException error(String cause) {
        return new BadInputException(place() + cause);
    }

    private String place() {
        return file + ", line " + line + ": " + (path.isEmpty() ? "" : path + ": ");
    }

    private BigDecimal number(String text, String example) {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        } else if (GROUPED.matcher(text).matches()) {
            return new BigDecimal(text.replaceAll("[_', ]", ""));
        } else if (GROUPED_BY_POINTS.matcher(text).matches()
                || DECIMAL_COMMA.matcher(text).matches()) {
            return new BigDecimal(text.replace(".", "").replace(',', '.'));
        }
        throw error(Cells.quoted(text()) + " is not a number; write it like " + example);
    }
}
