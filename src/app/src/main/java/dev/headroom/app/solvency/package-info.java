/**
 * The {@code solvency} command and the sensitivities of {@code what-if}: an undertaking's position as text, as JSON and as
 * reporting templates.
 *
 * <p>It uses the shared options, the console and the templates.
 */
package dev.headroom.app.solvency;
