package dev.headroom.quant.capital.undertaking;

/**
 * What the minimum capital requirement needs beside the volumes.
 *
 * @param guaranteed the with-profit best estimate, less its discretionary benefits
 */
public record McrBasis(double absoluteFloor, double guaranteed, double capitalAtRisk, double lifeRecoverables) {
    public McrBasis {
        Stated.amount("absoluteFloor", absoluteFloor);
        Stated.amount("guaranteed", guaranteed);
        Stated.amount("capitalAtRisk", capitalAtRisk);
        Stated.signed("lifeRecoverables", lifeRecoverables);
    }
}
