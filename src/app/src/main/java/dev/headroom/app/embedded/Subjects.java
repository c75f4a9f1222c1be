package dev.headroom.app.embedded;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** What the embedded registry knows. A change is on disk before it is answered, so an id never changes its meaning. */
final class Subjects {
    /** A type that a schema names, and the version of a subject that defines it. */
    record Reference(String name, String subject, int version) {}

    /** A schema as it is registered. */
    record Definition(String schema, List<Reference> references) {
        /** The same wherever the schema is registered. */
        String guid() {
            return UUID.nameUUIDFromBytes(Json.line(List.of(schema, references)).getBytes(StandardCharsets.UTF_8))
                    .toString();
        }
    }

    record Version(String subject, int version, int id, Definition definition) {}

    /** The file's content. A schema's id is its place in the list, from 1; a subject lists the ids of its versions. */
    record Stored(
            List<String> schemas,
            Map<String, List<Integer>> subjects,
            Compatibility compatibility,
            Map<String, Compatibility> subjectCompatibility,
            Map<Integer, List<Reference>> references) {
        Stored {
            // A file of format 1 may lack them.
            references = Map.copyOf(Objects.requireNonNullElse(references, Map.of()));
            schemas = List.copyOf(schemas);
            subjects = Map.copyOf(subjects);
            Objects.requireNonNull(compatibility);
            subjectCompatibility = Map.copyOf(subjectCompatibility);
        }
    }

    private static final String FILE = "schemas.json";

    private final DataDirectory directory;
    private Stored stored;

    Subjects(DataDirectory directory) throws IOException {
        this.directory = directory;
        try {
            this.stored = directory
                    .read(FILE)
                    .map(text -> Json.read(text, Stored.class))
                    .orElse(new Stored(List.of(), Map.of(), Compatibility.BACKWARD, Map.of(), Map.of()));
        } catch (BadInputException e) {
            throw new BadInputException(directory.path(FILE) + " is damaged; restore it from a backup", e);
        }
    }

    synchronized List<String> names() {
        return stored.subjects.keySet().stream().sorted().toList();
    }

    synchronized Definition schema(int id) {
        if (id < 1 || id > stored.schemas.size()) {
            throw new RegistryError(RegistryError.NO_SCHEMA, "Schema " + id + " not found");
        }
        return new Definition(stored.schemas.get(id - 1), stored.references.getOrDefault(id, List.of()));
    }

    synchronized Definition schema(String guid) {
        return all().stream()
                .filter(definition -> definition.guid().equalsIgnoreCase(guid))
                .findFirst()
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, "Schema " + guid + " not found"));
    }

    /** The versions of a subject, oldest first. */
    synchronized List<Version> versions(String subject) {
        List<Integer> ids = stored.subjects.get(subject);
        if (ids == null) {
            throw new RegistryError(RegistryError.NO_SUBJECT, "Subject '" + subject + "' not found.");
        }
        List<Version> versions = new ArrayList<>();
        ids.forEach(id -> versions.add(new Version(subject, versions.size() + 1, id, schema(id))));
        return versions;
    }

    /** A version by its number, or {@code latest}. */
    synchronized Version version(String subject, String number) {
        List<Version> versions = versions(subject);
        if (number.equals("latest") || number.equals("-1")) {
            return versions.get(versions.size() - 1);
        }
        if (!number.matches("[1-9]\\d{0,8}")) {
            throw new RegistryError(RegistryError.BAD_VERSION, "A version is a number from 1, or latest");
        }
        if (Integer.parseInt(number) > versions.size()) {
            throw new RegistryError(RegistryError.NO_VERSION, "Version " + number + " not found.");
        }
        return versions.get(Integer.parseInt(number) - 1);
    }

    synchronized Version find(String subject, Definition given) {
        Definition normal = normal(given);
        return versions(subject).stream()
                .filter(version -> version.definition.equals(normal))
                .findFirst()
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, "Schema not found"));
    }

    /** The id of a schema, however it is spelt and under whichever subject it was first seen. */
    synchronized Version register(String subject, Definition given) {
        Definition normal = normal(given);
        List<String> schemas = new ArrayList<>(stored.schemas);
        Map<Integer, List<Reference>> references = new TreeMap<>(stored.references);
        int id = all().indexOf(normal) + 1;
        if (id == 0) {
            schemas.add(normal.schema);
            id = schemas.size();
            if (!normal.references.isEmpty()) {
                references.put(id, normal.references);
            }
        }
        List<Integer> ids = new ArrayList<>(stored.subjects.getOrDefault(subject, List.of()));
        if (!ids.contains(id)) {
            List<String> problems = problems(subject, given, null);
            if (!problems.isEmpty()) {
                throw new RegistryError(
                        RegistryError.INCOMPATIBLE,
                        "The schema is incompatible with an earlier one of '" + subject + "': " + problems);
            }
            ids.add(id);
            save(new Stored(
                    schemas,
                    with(stored.subjects, subject, ids),
                    stored.compatibility,
                    stored.subjectCompatibility,
                    references));
        }
        return new Version(subject, ids.indexOf(id) + 1, id, normal);
    }

    /** Why a schema may not follow one version of a subject, or with no number, may not be registered. */
    synchronized List<String> problems(String subject, Definition given, @Nullable String number) {
        List<Integer> ids = number == null
                ? stored.subjects.getOrDefault(subject, List.of())
                : List.of(version(subject, number).id);
        return level(subject)
                .orElse(stored.compatibility)
                .problems(
                        parse(given), ids.stream().map(id -> parse(schema(id))).toList());
    }

    synchronized Compatibility level() {
        return stored.compatibility;
    }

    synchronized Optional<Compatibility> level(String subject) {
        return Optional.ofNullable(stored.subjectCompatibility.get(subject));
    }

    /** Sets the level of one subject, or with none, of all that have no level of their own. */
    synchronized Compatibility setLevel(@Nullable String subject, String name) {
        Compatibility level;
        try {
            level = Compatibility.valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new RegistryError(
                    RegistryError.BAD_LEVEL, "The compatibility must be one of " + List.of(Compatibility.values()));
        }
        save(new Stored(
                stored.schemas,
                stored.subjects,
                subject == null ? level : stored.compatibility,
                subject == null ? stored.subjectCompatibility : with(stored.subjectCompatibility, subject, level),
                stored.references));
        return level;
    }

    private void save(Stored next) {
        try {
            directory.write(FILE, Json.pretty(next) + "\n");
        } catch (IOException e) {
            throw new RegistryError(RegistryError.STORE_FAILED, "Cannot store the change: " + e.getMessage());
        }
        stored = next;
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.put(key, value);
        return copy;
    }

    private List<Definition> all() {
        return IntStream.rangeClosed(1, stored.schemas.size())
                .mapToObj(this::schema)
                .toList();
    }

    /** The same however it was spelt. A schema with references keeps naming their types, as clients expect. */
    private Definition normal(Definition given) {
        Schema parsed = parse(given);
        // A reference to the latest version must not move on with its subject, or it could come to name itself.
        List<Reference> pinned = given.references.stream()
                .map(to -> new Reference(to.name, to.subject, version(to.subject, String.valueOf(to.version)).version))
                .toList();
        return new Definition(pinned.isEmpty() ? parsed.toString() : sorted(given.schema), pinned);
    }

    private Schema parse(Definition definition) {
        try {
            return parse(definition, new Schema.Parser(), new HashSet<>());
        } catch (RuntimeException e) {
            throw new RegistryError(RegistryError.BAD_SCHEMA, "Invalid schema: " + e.getMessage());
        }
    }

    private Schema parse(Definition definition, Schema.Parser parser, Set<String> named) {
        for (Reference reference : definition.references) {
            if (named.add(reference.name)) {
                parse(version(reference.subject, String.valueOf(reference.version)).definition, parser, named);
            }
        }
        return parser.parse(sorted(definition.schema));
    }

    /** With its JSON keys in order. */
    private static String sorted(String text) {
        return Json.line(Json.read(text, Object.class));
    }
}
