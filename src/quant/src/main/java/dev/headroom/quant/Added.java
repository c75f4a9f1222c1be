package dev.headroom.quant;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record component that stored format 1 lacks. While it is null, empty or false it is no part of the record's
 * {@link Fingerprint}, so a stored portfolio keeps its version.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Added {}
