package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import java.nio.ByteBuffer;
import java.util.UUID;

/** How a record names its writer's schema: by a number, or by a GUID. */
public record SchemaId(boolean isGuid, String text) {
    /** Where Confluent's clients can put the id in place of a prefix. */
    public static final String HEADER = "__value_schema_id";

    static final int PREFIX_BYTES = 1 + Integer.BYTES;
    private static final int GUID_BYTES = 1 + 2 * Long.BYTES;

    static SchemaId of(int number) {
        BadInputException.require(number >= 0, "%d is not a schema id", number);
        return new SchemaId(false, Integer.toString(number));
    }

    /** From a zero byte and a big-endian number, which start the value. */
    static SchemaId inPrefix(byte[] value) {
        BadInputException.require(value.length > 0, "the record is empty");
        BadInputException.require(
                value.length >= PREFIX_BYTES && value[0] == 0,
                "the value is not in the Confluent wire format: a zero byte, a schema id of four bytes, then Avro");
        return of(ByteBuffer.wrap(value).getInt(1));
    }

    /** From the same, or from a byte of 1 and the 16 bytes of a GUID. */
    static SchemaId inHeader(byte[] header) {
        if (header.length == PREFIX_BYTES && header[0] == 0) {
            return inPrefix(header);
        }
        BadInputException.require(
                header.length == GUID_BYTES && header[0] == 1,
                "the header %s is not a byte of 1 followed by the 16 bytes of a GUID",
                HEADER);
        ByteBuffer guid = ByteBuffer.wrap(header);
        return new SchemaId(true, new UUID(guid.getLong(1), guid.getLong(1 + Long.BYTES)).toString());
    }

    @Override
    public String toString() {
        return (isGuid ? "GUID " : "id ") + text;
    }
}
