/**
 * The commands that show how a user's files are understood.
 *
 * <p>It may use {@code console} and {@code options}. The readers themselves are in {@code dev.headroom.ingest}.
 */
package dev.headroom.app.importing;
