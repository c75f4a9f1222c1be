/**
 * Reads the files that people keep. This package has the settings for what a file does not say about itself; each kind of
 * file has a package below it.
 *
 * <p>The layers are {@code table}, then {@code labels}, then this package, then the readers.
 */
package dev.headroom.ingest;
