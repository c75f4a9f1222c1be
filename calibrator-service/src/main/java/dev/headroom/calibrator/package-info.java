/**
 * The service that turns market snapshots into calibrated factors.
 *
 * <p>{@link dev.headroom.calibrator.CalibratorService} has the topology. It keeps each market's quotes, decides when a live
 * market is calibrated, and raises the alerts about feeds and dead letters. It may use {@code quant} and {@code streaming},
 * and no other service.
 */
package dev.headroom.calibrator;
