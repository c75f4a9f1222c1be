/**
 * Results as text, the same for the command line and the dashboard. Uses only {@code quant}.
 */
package dev.headroom.streaming.text;
