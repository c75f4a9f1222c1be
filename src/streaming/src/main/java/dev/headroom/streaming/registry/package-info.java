/**
 * The schema registry's REST API, and the wire format that ties a value to its schema there. Uses {@code avro} and
 * {@code text}.
 */
package dev.headroom.streaming.registry;
