/**
 * The commands that show the models themselves: their fits, checks and scenarios, and the value of one instrument.
 *
 * <p>It may use {@code console}, {@code options} and {@code figures}.
 */
package dev.headroom.app.models;
