package dev.headroom.app.embedded;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** What a subject asks of a new schema. Backward: it reads earlier data. Forward: earlier schemas read its data. */
enum Compatibility {
    NONE,
    BACKWARD,
    BACKWARD_TRANSITIVE,
    FORWARD,
    FORWARD_TRANSITIVE,
    FULL,
    FULL_TRANSITIVE;

    /** What is wrong with a schema that follows these versions, oldest first; empty if nothing is. */
    List<String> problems(Schema schema, List<Schema> earlier) {
        List<String> problems = new ArrayList<>();
        int first = name().endsWith("TRANSITIVE") ? 0 : Math.max(0, earlier.size() - 1);
        for (Schema old : earlier.subList(first, earlier.size())) {
            if (this != NONE && !name().startsWith("FORWARD")) {
                problems.addAll(reading(schema, old));
            }
            if (this != NONE && !name().startsWith("BACKWARD")) {
                problems.addAll(reading(old, schema));
            }
        }
        return problems;
    }

    private static List<String> reading(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(problem -> problem.getType() + " at " + problem.getLocation() + ": " + problem.getMessage())
                .toList();
    }
}
