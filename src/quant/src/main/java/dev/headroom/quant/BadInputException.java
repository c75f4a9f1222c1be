package dev.headroom.quant;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** Input that cannot be used. The message gives the cause and the remedy, and is shown without a stack trace. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws with the formatted message unless the condition holds. State it so that NaN makes it false. */
    @FormatMethod
    public static void require(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new BadInputException(String.format(Locale.ROOT, format, arguments));
        }
    }
}
