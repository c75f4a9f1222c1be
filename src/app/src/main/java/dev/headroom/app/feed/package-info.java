/**
 * The commands that write to a live pipeline's input topics.
 *
 * <p>It may use {@code console} and {@code options}.
 */
package dev.headroom.app.feed;
