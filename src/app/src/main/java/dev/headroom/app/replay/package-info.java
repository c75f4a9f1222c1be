/**
 * Sends a history through a pipeline of its own, date by date, and collects the figures in files.
 *
 * <p>It may use {@code console}, {@code options}, {@code figures}, {@code pipeline} and {@code embedded}.
 */
package dev.headroom.app.replay;
