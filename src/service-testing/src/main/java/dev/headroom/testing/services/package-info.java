/**
 * Fixtures for the services' tests: a topology without a broker, and quick inputs. It may use {@code quant} and
 * {@code streaming}.
 */
package dev.headroom.testing.services;
