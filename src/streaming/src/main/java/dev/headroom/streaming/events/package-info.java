/**
 * The values that travel between the services, as records. Uses only {@code quant}.
 */
package dev.headroom.streaming.events;
