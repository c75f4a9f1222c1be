package dev.headroom.streaming.avro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes Avro's binary encoding into a growing array, which packed arrays are copied straight into. */
final class Output {
    private static final int LONGEST_NUMBER_BYTES = 10;

    private ByteBuffer buffer;

    Output(byte[] header, int expectedBytes) {
        buffer = ByteBuffer.allocate(Math.max(header.length, expectedBytes))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
    }

    void writeBoolean(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    void writeLong(long value) {
        ByteBuffer target = room(LONGEST_NUMBER_BYTES);
        long zigzag = (value << 1) ^ (value >> 63);
        while ((zigzag & ~0x7fL) != 0) {
            target.put((byte) (zigzag | 0x80));
            zigzag >>>= 7;
        }
        target.put((byte) zigzag);
    }

    void writeFloat(float value) {
        room(Float.BYTES).putFloat(value);
    }

    void writeDouble(double value) {
        room(Double.BYTES).putDouble(value);
    }

    void writeString(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        writeLong(bytes.length);
        room(bytes.length).put(bytes);
    }

    /** Starts a {@code bytes} value, and returns the little-endian space for the caller to fill. */
    ByteBuffer writePacked(int items, int itemBytes) {
        int length = Math.multiplyExact(items, itemBytes);
        writeLong(length);
        int start = room(length).position();
        buffer.position(start + length);
        return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] toArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int capacity = Math.max(2 * buffer.capacity(), Math.addExact(buffer.position(), bytes));
            buffer =
                    ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
        }
        return buffer;
    }
}
