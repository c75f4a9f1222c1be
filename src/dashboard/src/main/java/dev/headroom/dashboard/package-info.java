/**
 * The web page and the HTTP API, and the same page as a replay's report.
 *
 * <p>It is an ordinary subscriber of the output topics, and keeps no state of its own. It may use {@code quant} and {@code
 * streaming}.
 */
package dev.headroom.dashboard;
