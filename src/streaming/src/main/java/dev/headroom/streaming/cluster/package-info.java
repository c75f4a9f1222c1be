/**
 * A process's connection to a broker and a registry, and publishing and subscribing outside a service. Uses
 * {@code topics} and {@code registry}.
 */
package dev.headroom.streaming.cluster;
