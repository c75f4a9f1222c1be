/**
 * What the services share in order to run on Kafka. This package has the errors, waits and locks that all its parts use.
 *
 * <p>Each part may use only those before it: {@code text} and {@code avro}, {@code registry}, {@code events}, {@code topics},
 * {@code cluster}, then {@code service} and {@code http}, and last {@code provisioning}.
 * All may use {@code quant}.
 */
package dev.headroom.streaming;
