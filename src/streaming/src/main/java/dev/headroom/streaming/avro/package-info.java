/**
 * The schemas, and the mapping between them and Java records. Uses only {@code quant}.
 */
package dev.headroom.streaming.avro;
