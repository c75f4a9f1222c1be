/**
 * The dashboard's routes that write: uploads of portfolios and quotes, and what-ifs.
 *
 * <p>They are here because they need the file readers, which the dashboard's own module does not use. It may use {@code
 * options} and {@code figures}.
 */
package dev.headroom.app.web;
