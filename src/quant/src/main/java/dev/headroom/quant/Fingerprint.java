package dev.headroom.quant;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A short name for a value's content, the same on every JVM: the first 64 bits of a SHA-256. */
public final class Fingerprint {
    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sixteen hex digits for a tree of records, lists, maps, numbers, dates, enums and strings. */
    public static String of(Object value) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.add(value);
        return HexFormat.of().formatHex(fingerprint.digest.digest(), 0, Long.BYTES);
    }

    private void add(@Nullable Object value) {
        if (value == null) {
            addLong(-1);
        } else if (value instanceof Double number) {
            // The bits, since Double.toString differs between Java 17 and 19.
            addLong(Double.doubleToLongBits(number));
        } else if (value instanceof List<?> list) {
            addLong(list.size());
            list.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            addLong(map.size());
            new TreeMap<>(map).forEach((key, entry) -> {
                add(key);
                add(entry);
            });
        } else if (value instanceof Record record) {
            for (RecordComponent component : Records.components(record.getClass())) {
                Object part = Records.get(record, component);
                if (!component.isAnnotationPresent(Added.class)) {
                    add(part);
                } else if (!isUnset(part)) {
                    add(component.getName());
                    add(part);
                }
            }
        } else {
            byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
            addLong(text.length);
            digest.update(text);
        }
    }

    private static boolean isUnset(@Nullable Object value) {
        return value == null
                || value.equals("")
                || value.equals(false)
                || (value instanceof List<?> list && list.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
    }

    private void addLong(long value) {
        digest.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }
}
