/**
 * The commands of whoever looks after a pipeline: what to create on a cluster, whether it is fit, and backups. Uses
 * {@code pipeline} and {@code embedded}.
 */
package dev.headroom.app.platform;
