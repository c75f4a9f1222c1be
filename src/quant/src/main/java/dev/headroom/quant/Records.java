package dev.headroom.quant;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes public records apart and builds them, for code that maps them to settings keys or to a schema. */
public final class Records {
    private record Shape(List<RecordComponent> components, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
            try {
                return new Shape(components, type.getDeclaredConstructor(types));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private static final ClassValue<Method> PARSERS = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            try {
                return type.getMethod("parse", String.class);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private interface Call {
        Object run() throws ReflectiveOperationException;
    }

    private Records() {}

    /** The components of a record type, in declaration order. */
    public static List<RecordComponent> components(Class<?> type) {
        return SHAPES.get(type).components();
    }

    /** The value of one component. */
    public static @Nullable Object get(Object record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls the canonical constructor, whose own checks are thrown as they are. */
    public static <T> T build(Class<T> type, @Nullable Object[] values) {
        return type.cast(unwrapped(() -> SHAPES.get(type).constructor().newInstance(values)));
    }

    static Object parse(Class<?> type, String text) {
        return unwrapped(() -> PARSERS.get(type).invoke(null, text));
    }

    private static Object unwrapped(Call call) {
        try {
            return call.run();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
