/**
 * The service that values portfolios in scenarios, and merges the losses into figures.
 *
 * <p>{@link dev.headroom.capital.CapitalService} has the topology. Every instance values a share of each run, and one task
 * for each portfolio publishes and retracts its figures in order. It may use {@code quant} and {@code streaming}, and no other
 * service.
 */
package dev.headroom.capital;
