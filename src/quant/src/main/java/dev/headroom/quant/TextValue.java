package dev.headroom.quant;

/**
 * A value that settings, events and JSON hold as one text. Its {@code toString} writes that text, and its public static
 * {@code parse(String)} reads it.
 */
public interface TextValue {
    /** Calls the type's {@code parse}, whose refusals are thrown as they are. */
    static Object read(Class<?> type, String text) {
        return Records.parse(type, text);
    }
}
