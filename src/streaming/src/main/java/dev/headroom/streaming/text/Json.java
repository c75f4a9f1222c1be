package dev.headroom.streaming.text;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TextValue;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plain JSON of the records: ISO dates, labels as text, maps in key order, and the same digits on every JVM.
 *
 * <p>A {@link ModelFit} is shown as one flat object. That, a tenor and a maturity are for display, and are not read
 * back.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(TextValue.class, ToStringSerializer.instance)
                    .addSerializer(ModelFit.class, new FlatFit()))
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    /** One line, without a line break at its end. */
    public static String line(Object value) {
        return write(MAPPER.writer(), value);
    }

    public static String pretty(Object value) {
        return write(MAPPER.writerWithDefaultPrettyPrinter(), value);
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T read(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new BadInputException("not the expected JSON: " + e.getOriginalMessage(), e);
        }
    }

    private static String write(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class FlatFit extends JsonSerializer<ModelFit> {
        @Override
        public void serialize(ModelFit fit, JsonGenerator json, SerializerProvider provider) throws IOException {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("model", fit.model());
            for (NamedValues part : List.of(fit.parameters(), fit.state(), fit.fit())) {
                fields.putAll(part.labels());
                fields.putAll(part.numbers());
                fields.putAll(part.vectors());
            }
            fields.put("warnings", fit.warnings());
            json.writeStartObject();
            for (Map.Entry<String, Object> field : fields.entrySet()) {
                provider.defaultSerializeField(field.getKey(), field.getValue(), json);
            }
            json.writeEndObject();
        }
    }
}
