/**
 * The topics of the pipeline: their names, values and retention. Uses {@code events} and {@code avro}.
 */
package dev.headroom.streaming.topics;
