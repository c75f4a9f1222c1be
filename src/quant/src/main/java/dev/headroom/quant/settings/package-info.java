/**
 * Settings as typed records, and their dotted keys. Each section belongs to the package that reads it. It may use
 * {@code market} and the layers below it.
 */
package dev.headroom.quant.settings;
