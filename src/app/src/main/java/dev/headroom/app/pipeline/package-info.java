/**
 * The commands that run the services or follow their figures, and the lifetime of a process that does.
 *
 * <p>It may use {@code console}, {@code options}, {@code figures} and {@code embedded}.
 */
package dev.headroom.app.pipeline;
