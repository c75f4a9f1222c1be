package dev.headroom.streaming.registry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.registry.RegistryHttp.Answer;
import dev.headroom.streaming.text.Json;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/**
 * A client of the Confluent Schema Registry's REST API.
 *
 * <p>Only the registry's own, repeated answer that it has no such schema blames a record. Any other fault ends in a
 * {@link ClusterException}, so that an outage never turns a good record into a dead letter.
 */
public final class RegistryClient implements Registry {
    private static final int NO_SUBJECT = 40401;
    private static final int NO_VERSION = 40402;
    private static final int NO_SCHEMA = 40403;
    private static final int MOST_REFERENCES = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final RegistryHttp http;
    private final Duration patience;
    private final UnknownIds unknown;
    private final Map<SchemaId, Schema> schemas = new ConcurrentHashMap<>();

    public RegistryClient(String url, RegistryCredentials credentials) {
        this(url, credentials, PATIENCE, UnknownIds.LAG);
    }

    /** It bears with an outage for the patience, and with an id that the registry does not know for the lag. */
    RegistryClient(String url, RegistryCredentials credentials, Duration patience, Duration lag) {
        this.http = new RegistryHttp(url, credentials);
        this.patience = patience;
        this.unknown = new UnknownIds(lag);
    }

    /** Throws unless a schema registry answers at the URL and accepts the credentials. */
    public void check(Duration wait) {
        http.successful(http.call("/schemas/types", null, wait), "list its schema types");
    }

    @Override
    public Registration register(String subject, Schema schema) {
        OptionalInt known = find(subject, schema);
        if (known.isPresent()) {
            return new Registration(known.getAsInt(), List.of());
        }
        List<String> versions = versions(subject);
        List<String> lacking = versions.stream()
                .limit(1)
                .flatMap(latest -> avro(version(subject, latest)).stream())
                .flatMap(latest -> Schemas.lacking(schema, latest).stream())
                .toList();
        Answer answer = http.call(path(subject), body(schema), patience);
        if (!answer.isOk()) {
            String state = versions.isEmpty()
                    ? "is missing"
                    : lacking.isEmpty() ? "has another schema" : "lacks the fields " + String.join(", ", lacking);
            throw new ClusterException("the subject " + subject + " " + state + ", and "
                    + http.refusal(answer, "register Headroom's schema")
                    + "; have it registered as 'headroom topics --json' prints it");
        }
        int id = answer.body().path("id").asInt();
        schemas.put(SchemaId.of(id), schema);
        return new Registration(id, lacking);
    }

    /** The id of the subject's version that has the same binary form, whatever its docs. It only reads. */
    public OptionalInt find(String subject, Schema schema) {
        String form = SchemaNormalization.toParsingForm(schema);
        for (String number : versions(subject)) {
            JsonNode version = version(subject, number);
            if (avro(version).map(SchemaNormalization::toParsingForm).equals(Optional.of(form))) {
                int id = version.path("id").asInt();
                schemas.put(SchemaId.of(id), schema);
                return OptionalInt.of(id);
            }
        }
        return OptionalInt.empty();
    }

    /** Empty if there is no such subject; throws {@link BadInputException} if its schema is not Avro. */
    public Optional<Schema> latest(String subject) {
        return versions(subject).stream().findFirst().map(number -> parse(version(subject, number), subject));
    }

    /** Whether the subject's compatibility level lets the schema follow its versions. It changes nothing. */
    public boolean wouldTake(String subject, Schema schema) {
        Answer answer = http.call("/compatibility" + path(subject), body(schema), patience);
        return http.successful(answer, "test a schema against " + subject)
                .path("is_compatible")
                .asBoolean();
    }

    @Override
    public Schema schema(SchemaId id) {
        Schema schema = schemas.get(id);
        if (schema == null) {
            schema = unknown.await(id, () -> fetch(id));
            schemas.put(id, schema);
        }
        return schema;
    }

    private Optional<Schema> fetch(SchemaId id) {
        Answer answer = http.call((id.isGuid() ? "/schemas/guids/" : "/schemas/ids/") + id.text(), null, patience);
        if (id.isGuid() && answer.isError(HttpURLConnection.HTTP_NOT_FOUND)) {
            throw new BadInputException("this registry knows no schemas by GUID; write the five-byte prefix");
        }
        if (answer.isError(NO_SCHEMA)) {
            return Optional.empty();
        }
        JsonNode found = http.successful(answer, "give schema " + id);
        Map<String, String> texts = new LinkedHashMap<>();
        return collect(found, texts, new HashSet<>())
                ? Optional.of(parse(found, texts.values(), "schema " + id))
                : Optional.empty();
    }

    /** Newest first. */
    private List<String> versions(String subject) {
        Answer answer = http.call(path(subject), null, patience);
        if (answer.isError(NO_SUBJECT)) {
            return List.of();
        }
        return http.successful(answer, "list the versions of " + subject)
                .valueStream()
                .map(JsonNode::asInt)
                .sorted(Comparator.reverseOrder())
                .map(String::valueOf)
                .toList();
    }

    private JsonNode version(String subject, String number) {
        return http.successful(http.call(path(subject) + "/" + number, null, patience), "give a version of " + subject);
    }

    private Optional<Schema> avro(JsonNode version) {
        try {
            return Optional.of(parse(version, "a version"));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private Schema parse(JsonNode entry, String what) {
        Map<String, String> texts = new LinkedHashMap<>();
        BadInputException.require(
                collect(entry, texts, new HashSet<>()), "%s refers to a schema that is not in the registry", what);
        return parse(entry, texts.values(), what);
    }

    private static Schema parse(JsonNode entry, Collection<String> referenced, String what) {
        try {
            Schema.Parser parser = new Schema.Parser();
            referenced.forEach(parser::parse);
            return parser.parse(entry.path("schema").asText());
        } catch (RuntimeException e) {
            throw new BadInputException(
                    what + " is not an Avro schema, or names a type that it has no reference to", e);
        }
    }

    /** Adds the texts that an entry refers to, each after those that it needs; false if one is not in the registry. */
    private boolean collect(JsonNode entry, Map<String, String> texts, Set<String> seen) {
        for (JsonNode reference : entry.path("references")) {
            String path = path(reference.path("subject").asText()) + "/"
                    + reference.path("version").asInt();
            if (seen.add(path)) {
                BadInputException.require(
                        seen.size() <= MOST_REFERENCES, "a schema has over %d references", MOST_REFERENCES);
                Answer answer = http.call(path, null, patience);
                if (answer.isError(NO_SUBJECT, NO_VERSION)) {
                    // A version that was deleted softly still describes the records that were written with it.
                    answer = http.call(path + "?deleted=true", null, patience);
                }
                if (answer.isError(NO_SUBJECT, NO_VERSION)
                        || !collect(http.successful(answer, "give " + path), texts, seen)) {
                    return false;
                }
                texts.putIfAbsent(
                        reference.path("name").asText(),
                        answer.body().path("schema").asText());
            }
        }
        return true;
    }

    private static String path(String subject) {
        return "/subjects/" + URLEncoder.encode(subject, StandardCharsets.UTF_8).replace("+", "%20") + "/versions";
    }

    private static String body(Schema schema) {
        return Json.line(Map.of("schema", schema.toString()));
    }
}
