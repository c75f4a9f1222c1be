/**
 * Recomputes a published figure from a pipeline's topics, and writes its inputs as files.
 *
 * <p>It may use {@code console} and {@code options}.
 */
package dev.headroom.app.audit;
