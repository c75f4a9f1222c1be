package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.apache.avro.Schema;

/**
 * Reads Avro's binary encoding in place, so that a packed array is copied once.
 *
 * <p>No length is believed beyond the bytes that remain: memory and time are bounded by the size of the message.
 */
final class Input {
    private static final int DEEPEST_SKIP = 64;

    private final ByteBuffer buffer;
    private long stepsLeft;

    Input(byte[] bytes, int offset) {
        buffer = ByteBuffer.wrap(bytes, offset, bytes.length - offset).order(ByteOrder.LITTLE_ENDIAN);
        // Nulls and empty records take no bytes, so the bytes alone do not bound the work.
        stepsLeft = 8L * bytes.length + 1024;
    }

    boolean isAtEnd() {
        return !buffer.hasRemaining();
    }

    boolean readBoolean() {
        return buffer.get() != 0;
    }

    long readLong() {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = buffer.get();
            zigzag |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw new BadInputException("a number runs on for more than ten bytes");
    }

    int readInt() {
        long value = readLong();
        if (value != (int) value) {
            throw new BadInputException(value + " is too large for an int");
        }
        return (int) value;
    }

    float readFloat() {
        return buffer.getFloat();
    }

    double readDouble() {
        return buffer.getDouble();
    }

    String readString() {
        int length = readLength();
        return new String(buffer.array(), advance(length), length, StandardCharsets.UTF_8);
    }

    /** A little-endian view of a {@code bytes} value that holds whole items of this width. */
    ByteBuffer readPacked(int itemBytes) {
        int length = readLength();
        if (length % itemBytes != 0) {
            throw new BadInputException(length + " bytes are no whole number of " + itemBytes + "-byte values");
        }
        return buffer.slice(advance(length), length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The place of a union's branch or an enum's symbol. */
    int readChoice(int choices) {
        long choice = readLong();
        if (choice < 0 || choice >= choices) {
            throw new BadInputException("choice " + choice + " is not among the " + choices + " of its schema");
        }
        return (int) choice;
    }

    /** The number of items in the next block of an array or map; 0 after the last. */
    int readBlockCount() {
        long count = readLong();
        if (count < 0) {
            count = -count;
            readLong(); // The block's size in bytes.
        }
        if (count < 0 || count > buffer.remaining()) {
            throw new BadInputException("it claims " + count + " items in " + buffer.remaining() + " bytes");
        }
        spend(count);
        return (int) count;
    }

    /** Passes over a value for which the reader has no field. */
    void skip(Schema schema, int depth) {
        spend(1);
        if (depth > DEEPEST_SKIP) {
            throw new BadInputException("it is nested more than " + DEEPEST_SKIP + " deep");
        }
        switch (schema.getType()) {
            case NULL -> {}
            case BOOLEAN -> readBoolean();
            case INT, LONG, ENUM -> readLong();
            case FLOAT -> readFloat();
            case DOUBLE -> readDouble();
            case STRING, BYTES -> advance(readLength());
            case FIXED -> advance(fitting(schema.getFixedSize()));
            case UNION ->
                skip(schema.getTypes().get(readChoice(schema.getTypes().size())), depth + 1);
            case RECORD -> schema.getFields().forEach(field -> skip(field.schema(), depth + 1));
            case ARRAY -> forEachItem(() -> skip(schema.getElementType(), depth + 1));
            case MAP ->
                forEachItem(() -> {
                    advance(readLength());
                    skip(schema.getValueType(), depth + 1);
                });
        }
    }

    /** Runs the reader once for each item of an array or entry of a map. */
    void forEachItem(Runnable reader) {
        for (int count = readBlockCount(); count > 0; count = readBlockCount()) {
            for (int i = 0; i < count; i++) {
                reader.run();
            }
        }
    }

    private int readLength() {
        return fitting(readLong());
    }

    private int fitting(long length) {
        if (length < 0 || length > buffer.remaining()) {
            throw new BadInputException("it claims " + length + " bytes where " + buffer.remaining() + " remain");
        }
        return (int) length;
    }

    private int advance(int length) {
        int start = buffer.position();
        buffer.position(start + length);
        return start;
    }

    private void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new BadInputException("it claims more values than its bytes can hold");
        }
    }
}
