/**
 * The options that commands share, and the settings, markets and portfolios that they name.
 *
 * <p>Of the command line it may use only {@code console}.
 */
package dev.headroom.app.options;
