/**
 * The command line. {@link dev.headroom.app.Headroom} lists the commands and turns failures into exit statuses.
 *
 * <p>Each command lives in the package of its subject. All of them may use {@code console} and {@code options}, and no
 * package may use this one.
 */
package dev.headroom.app;
