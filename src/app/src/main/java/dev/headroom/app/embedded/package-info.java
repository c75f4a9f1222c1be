/**
 * A Kafka broker and a schema registry inside this process, and the data directory that holds their files.
 *
 * <p>It uses no other package of the command line.
 */
package dev.headroom.app.embedded;
