/**
 * The supervisory reporting templates of a solvency position, as workbooks with their row and column codes. They are not
 * an XBRL filing.
 *
 * <p>It uses only the core's undertaking and position.
 */
package dev.headroom.app.templates;
