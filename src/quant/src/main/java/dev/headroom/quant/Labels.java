package dev.headroom.quant;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The spelling of enum constants in files, settings and events, which is their {@code toString}. */
public final class Labels {
    private Labels() {}

    /** The usual label of a constant: {@code ZERO_ANNUAL} is {@code zero-annual}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this label, in any letter case. */
    public static <E> E parse(Class<E> enumType, String label) {
        return among(enumType.getEnumConstants(), label);
    }

    /** The one of some constants that has this label, in any letter case. */
    public static <E> E among(E[] constants, String label) {
        String wanted = label.strip();
        for (E constant : constants) {
            if (constant.toString().equalsIgnoreCase(wanted)) {
                return constant;
            }
        }
        throw new BadInputException("'" + label + "' is not one of "
                + Arrays.stream(constants).map(Object::toString).collect(Collectors.joining(", ")));
    }
}
