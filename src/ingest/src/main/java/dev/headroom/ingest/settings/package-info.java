/**
 * Reads YAML settings, and the settings that are tables of numbers, such as a migration matrix. It uses {@code table} and
 * {@code labels}.
 */
package dev.headroom.ingest.settings;
