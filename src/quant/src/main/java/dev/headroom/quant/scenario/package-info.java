/**
 * Joins the factors that a portfolio needs into the parameters of a run, and simulates them in blocks. It may use
 * {@code pricing}, for today's curves, and the layers below it.
 */
package dev.headroom.quant.scenario;
