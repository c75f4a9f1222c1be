/**
 * A process's HTTP port, and who may use it. Uses {@code cluster} and {@code text}.
 */
package dev.headroom.streaming.http;
