package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.TextValue;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** A Java type that is one Avro primitive. An array of numbers is {@code bytes}, packed little-endian. */
record Leaf(Schema schema, Mapping mapping) {
    private static final Map<Class<?>, Leaf> BY_TYPE = Map.ofEntries(
            Map.entry(Boolean.class, plain(Schema.Type.BOOLEAN, value -> value)),
            Map.entry(Integer.class, plain(Schema.Type.INT, value -> value)),
            Map.entry(Long.class, plain(Schema.Type.LONG, value -> value)),
            Map.entry(Float.class, plain(Schema.Type.FLOAT, Leaf::notNaN)),
            Map.entry(Double.class, plain(Schema.Type.DOUBLE, Leaf::notNaN)),
            Map.entry(String.class, text(label -> label)),
            Map.entry(
                    LocalDate.class,
                    new Leaf(
                            LogicalTypes.date().addToSchema(Schema.create(Schema.Type.INT)),
                            new Mapping(
                                    date -> Math.toIntExact(((LocalDate) date).toEpochDay()),
                                    days -> LocalDate.ofEpochDay((Integer) days)))),
            packed(byte[].class, 1, (bytes, all) -> bytes.put(0, all), ByteBuffer::get),
            packed(
                    int[].class,
                    4,
                    (to, all) -> to.asIntBuffer().put(all),
                    (from, all) -> from.asIntBuffer().get(all)),
            packed(
                    long[].class,
                    8,
                    (to, all) -> to.asLongBuffer().put(all),
                    (from, all) -> from.asLongBuffer().get(all)),
            packed(
                    float[].class,
                    4,
                    (to, all) -> to.asFloatBuffer().put(all),
                    (from, all) -> from.asFloatBuffer().get(all)),
            packed(
                    double[].class,
                    8,
                    (to, all) -> to.asDoubleBuffer().put(all),
                    (from, all) -> from.asDoubleBuffer().get(all)));

    /** Empty for a list, a map, a 2-D array or a record with fields. */
    static Optional<Leaf> of(Type type) {
        if (!(type instanceof Class<?> plain)) {
            return Optional.empty();
        }
        if (TextValue.class.isAssignableFrom(plain)) {
            return Optional.of(text(label -> TextValue.read(plain, label)));
        }
        if (plain.isEnum()) {
            return Optional.of(labels(plain));
        }
        return Optional.ofNullable(
                BY_TYPE.get(MethodType.methodType(plain).wrap().returnType()));
    }

    private static Leaf plain(Schema.Type type, UnaryOperator<Object> check) {
        return new Leaf(Schema.create(type), new Mapping(check, check));
    }

    private static Leaf text(Function<String, Object> parse) {
        return new Leaf(
                Schema.create(Schema.Type.STRING), new Mapping(Object::toString, text -> parse.apply(text.toString())));
    }

    private static Leaf labels(Class<?> type) {
        Map<String, Object> constants = new HashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(constant.toString(), constant);
        }
        return text(label -> {
            Object constant = constants.get(label);
            return constant == null ? Labels.parse(type, label) : constant;
        });
    }

    private static <A> Map.Entry<Class<?>, Leaf> packed(
            Class<A> type, int itemBytes, BiConsumer<ByteBuffer, A> fill, BiConsumer<ByteBuffer, A> drain) {
        UnaryOperator<Object> pack = array -> {
            ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(Array.getLength(array), itemBytes));
            fill.accept(bytes.order(ByteOrder.LITTLE_ENDIAN), type.cast(array));
            return bytes;
        };
        UnaryOperator<Object> unpack = value -> {
            ByteBuffer bytes = ((ByteBuffer) value).duplicate().order(ByteOrder.LITTLE_ENDIAN);
            BadInputException.require(
                    bytes.remaining() % itemBytes == 0,
                    "%d bytes are no whole number of %d-byte values",
                    bytes.remaining(),
                    itemBytes);
            A array = type.cast(Array.newInstance(type.getComponentType(), bytes.remaining() / itemBytes));
            drain.accept(bytes, array);
            return array;
        };
        return Map.entry(type, new Leaf(Schema.create(Schema.Type.BYTES), new Mapping(pack, unpack)));
    }

    private static Object notNaN(Object number) {
        if (Double.isNaN(((Number) number).doubleValue())) {
            throw new BadInputException("a number is NaN");
        }
        return number;
    }
}
