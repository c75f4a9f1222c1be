package dev.headroom.quant.settings;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.Records;
import dev.headroom.quant.TextValue;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text form of one setting: a number, flag, string, date, enum label, {@link TextValue}, or a list of them with commas. A list of records is in {@link FlowText}. */
final class Values {
    private Values() {}

    /** Whether a record type is written as one value rather than as keys of its own. */
    static boolean isText(Class<?> type) {
        return TextValue.class.isAssignableFrom(type);
    }

    static String write(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Values::write).collect(Collectors.joining(","));
        }
        if (value instanceof Record record && !isText(record.getClass())) {
            return writeRecord(record);
        }
        return value instanceof Double number ? shortest(number) : value.toString();
    }

    private static String writeRecord(Record record) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        for (RecordComponent component : Records.components(record.getClass())) {
            Object value = Records.get(record, component);
            if (value instanceof List<?> list) {
                fields.add(list.stream()
                        .map(item -> FlowText.quoted(write(item)))
                        .collect(Collectors.joining(", ", component.getName() + ": [", "]")));
            } else if (value != null) {
                fields.add(component.getName() + ": " + FlowText.quoted(write(value)));
            }
        }
        return fields.toString();
    }

    /** A record whose components are plain values, or lists of them. */
    private static Object readRecord(Class<?> type, String text) {
        List<String> names = Keys.of(type);
        Map<String, String> fields = FlowText.fields(text, names);
        fields.keySet().forEach(name -> Keys.requireKnown(name, names));
        List<RecordComponent> components = Records.components(type);
        @Nullable Object[] arguments = new Object[components.size()];
        for (int i = 0; i < arguments.length; i++) {
            RecordComponent component = components.get(i);
            String field = fields.get(component.getName());
            if (field == null) {
                BadInputException.require(
                        Keys.isOptional(component), "%s has no %s; give it one", text, component.getName());
            } else if (component.getGenericType() instanceof ParameterizedType list) {
                arguments[i] = FlowText.items(field).stream()
                        .map(item -> read(list.getActualTypeArguments()[0], FlowText.unquoted(item)))
                        .toList();
            } else {
                arguments[i] = read(component.getType(), FlowText.unquoted(field));
            }
        }
        return Records.build(type, arguments);
    }

    static Object read(Type type, String text) {
        if (type instanceof ParameterizedType list) {
            Type element = list.getActualTypeArguments()[0];
            if (element instanceof Class<?> record && record.isRecord() && !isText(record)) {
                return FlowText.items(text).stream()
                        .map(item -> readRecord(record, item))
                        .toList();
            }
            String items = text.strip().replaceAll("^\\[|]$", "");
            return items.isBlank()
                    ? List.of()
                    : Arrays.stream(items.split(",", -1))
                            .map(item -> read(element, item))
                            .toList();
        }
        return readOne((Class<?>) type, text.strip());
    }

    private static Object readOne(Class<?> type, String text) {
        if (type == String.class) {
            return text;
        } else if (type.isEnum()) {
            return Labels.parse(type, text);
        } else if (isText(type)) {
            return TextValue.read(type, text);
        } else if (type == LocalDate.class) {
            return date(text);
        } else if (type == boolean.class || type == Boolean.class) {
            String flag = text.toLowerCase(Locale.ROOT);
            BadInputException.require(flag.equals("true") || flag.equals("false"), "'%s' is not true or false", text);
            return flag.equals("true");
        } else if (type == double.class || type == Double.class) {
            double number = number(text).doubleValue();
            BadInputException.require(Double.isFinite(number), "'%s' is too large", text);
            return number;
        }
        try {
            if (type == int.class || type == Integer.class) {
                return number(text).intValueExact();
            } else if (type == long.class || type == Long.class) {
                return number(text).longValueExact();
            }
        } catch (ArithmeticException e) {
            throw new BadInputException("'" + text + "' is not a whole number, or is too large", e);
        }
        throw new IllegalArgumentException("A setting cannot be of " + type);
    }

    private static BigDecimal number(String text) {
        try {
            return new BigDecimal(text.replace("_", ""));
        } catch (NumberFormatException e) {
            throw new BadInputException("'" + text + "' is not a number; write it like 20000 or 0.05", e);
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("'" + text + "' is not a date; write it like 2024-12-31", e);
        }
    }

    /** The fewest digits that read back exactly; Double.toString differs between Java 17 and 19. */
    private static String shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == number) {
                return rounded.toPlainString();
            }
        }
    }
}
