package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.TextValue;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** A Java type that is one Avro primitive: its schema, and how it is written and read. */
record Leaf(Schema schema, BiConsumer<Output, Object> writer, Function<Schema, Optional<Decoder>> readers) {
    private static final Map<Class<?>, Leaf> BY_TYPE = Map.ofEntries(
            Map.entry(
                    Boolean.class,
                    exact(Schema.Type.BOOLEAN, (out, value) -> out.writeBoolean((Boolean) value), Input::readBoolean)),
            Map.entry(
                    Integer.class,
                    exact(Schema.Type.INT, (out, value) -> out.writeLong((Integer) value), Input::readInt)),
            Map.entry(
                    Long.class,
                    number(Schema.Type.LONG, (out, value) -> out.writeLong((Long) value), Number::longValue)),
            Map.entry(
                    Float.class,
                    number(
                            Schema.Type.FLOAT,
                            (out, value) -> out.writeFloat(notNaN((Float) value)),
                            Number::floatValue)),
            Map.entry(
                    Double.class,
                    number(
                            Schema.Type.DOUBLE,
                            (out, value) -> out.writeDouble(notNaN((Double) value)),
                            Number::doubleValue)),
            Map.entry(String.class, text(label -> label)),
            Map.entry(LocalDate.class, date()),
            Map.entry(byte[].class, exact(Schema.Type.BYTES, Leaf::writeBytes, Leaf::readBytes)),
            Map.entry(int[].class, exact(Schema.Type.BYTES, Leaf::writeInts, Leaf::readInts)),
            Map.entry(long[].class, exact(Schema.Type.BYTES, Leaf::writeLongs, Leaf::readLongs)),
            Map.entry(float[].class, exact(Schema.Type.BYTES, Leaf::writeFloats, Leaf::readFloats)),
            Map.entry(double[].class, exact(Schema.Type.BYTES, Leaf::writeDoubles, Leaf::readDoubles)));

    /** Empty for a list, a map, a 2-D array or a record with fields. */
    static Optional<Leaf> of(java.lang.reflect.Type type) {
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

    private static Leaf exact(Schema.Type type, BiConsumer<Output, Object> writer, Decoder decoder) {
        return new Leaf(
                Schema.create(type),
                writer,
                written -> Optional.of(decoder).filter(unused -> written.getType() == type));
    }

    /** Avro lets a number be read as any later type of int, long, float and double. */
    private static Leaf number(Schema.Type type, BiConsumer<Output, Object> writer, Function<Number, Object> convert) {
        List<Schema.Type> widening = List.of(Schema.Type.INT, Schema.Type.LONG, Schema.Type.FLOAT, Schema.Type.DOUBLE);
        return new Leaf(Schema.create(type), writer, written -> {
            if (!widening.subList(0, widening.indexOf(type) + 1).contains(written.getType())) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (written.getType()) {
                        case FLOAT -> in -> convert.apply(notNaN(in.readFloat()));
                        case DOUBLE -> in -> notNaN(in.readDouble());
                        default -> in -> convert.apply(in.readLong());
                    });
        });
    }

    private static Leaf text(Function<String, Object> parse) {
        return exact(
                Schema.Type.STRING,
                (out, value) -> out.writeString(value.toString()),
                in -> parse.apply(in.readString()));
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

    private static Leaf date() {
        Leaf days = exact(
                Schema.Type.INT,
                (out, value) -> out.writeLong(((LocalDate) value).toEpochDay()),
                in -> LocalDate.ofEpochDay(in.readInt()));
        return new Leaf(LogicalTypes.date().addToSchema(days.schema), days.writer, days.readers);
    }

    private static <N extends Number> N notNaN(N number) {
        if (Double.isNaN(number.doubleValue())) {
            throw new BadInputException("a number is NaN");
        }
        return number;
    }

    private static void writeBytes(Output out, Object value) {
        out.writePacked(((byte[]) value).length, 1).put((byte[]) value);
    }

    private static void writeInts(Output out, Object value) {
        out.writePacked(((int[]) value).length, Integer.BYTES).asIntBuffer().put((int[]) value);
    }

    private static void writeLongs(Output out, Object value) {
        out.writePacked(((long[]) value).length, Long.BYTES).asLongBuffer().put((long[]) value);
    }

    private static void writeFloats(Output out, Object value) {
        out.writePacked(((float[]) value).length, Float.BYTES).asFloatBuffer().put((float[]) value);
    }

    private static void writeDoubles(Output out, Object value) {
        out.writePacked(((double[]) value).length, Double.BYTES)
                .asDoubleBuffer()
                .put((double[]) value);
    }

    private static byte[] readBytes(Input in) {
        ByteBuffer packed = in.readPacked(1);
        byte[] values = new byte[packed.remaining()];
        packed.get(values);
        return values;
    }

    private static int[] readInts(Input in) {
        ByteBuffer packed = in.readPacked(Integer.BYTES);
        int[] values = new int[packed.remaining() / Integer.BYTES];
        packed.asIntBuffer().get(values);
        return values;
    }

    private static long[] readLongs(Input in) {
        ByteBuffer packed = in.readPacked(Long.BYTES);
        long[] values = new long[packed.remaining() / Long.BYTES];
        packed.asLongBuffer().get(values);
        return values;
    }

    private static float[] readFloats(Input in) {
        ByteBuffer packed = in.readPacked(Float.BYTES);
        float[] values = new float[packed.remaining() / Float.BYTES];
        packed.asFloatBuffer().get(values);
        return values;
    }

    private static double[] readDoubles(Input in) {
        ByteBuffer packed = in.readPacked(Double.BYTES);
        double[] values = new double[packed.remaining() / Double.BYTES];
        packed.asDoubleBuffer().get(values);
        return values;
    }
}
