/**
 * What a command prints: results on standard output, and progress and warnings on standard error.
 *
 * <p>It uses no other package of the command line.
 */
package dev.headroom.app.console;
