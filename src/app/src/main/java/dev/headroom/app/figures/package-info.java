/**
 * The commands that value a portfolio without Kafka, and figures as a person reads them.
 *
 * <p>It may use {@code console} and {@code options}.
 */
package dev.headroom.app.figures;
