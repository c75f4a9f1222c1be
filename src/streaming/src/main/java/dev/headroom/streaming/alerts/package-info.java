/**
 * Raises and ends alerts from within a service, and posts their changes to a webhook.
 *
 * <p>A service says which causes hold now, and {@link dev.headroom.streaming.alerts.AlertLog} publishes the difference. It
 * may use {@code events}, {@code topics}, {@code cluster}, {@code service} and {@code text}.
 */
package dev.headroom.streaming.alerts;
