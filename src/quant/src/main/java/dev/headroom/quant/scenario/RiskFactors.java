package dev.headroom.quant.scenario;

/**
 * Scenarios at one horizon, as arrays across paths.
 *
 * @param rateMoves by tenor and path, as {@link dev.headroom.quant.rates.RateDynamics} defines them
 * @param credit by factor and path, as {@link dev.headroom.quant.credit.CreditDynamics} names them; no rows when the
 *     market has no credit model
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read these in place.
public record RiskFactors(float[][] rateMoves, float[][] credit) {}
