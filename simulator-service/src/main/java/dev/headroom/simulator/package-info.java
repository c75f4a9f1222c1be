/**
 * The service that schedules runs and simulates their scenarios.
 *
 * <p>{@link dev.headroom.simulator.SimulatorService} has the topology. One task joins the markets for each portfolio, orders
 * the runs and raises the alerts about portfolios; every instance simulates a share of each run. It may use {@code quant} and
 * {@code streaming}, and no other service.
 */
package dev.headroom.simulator;
