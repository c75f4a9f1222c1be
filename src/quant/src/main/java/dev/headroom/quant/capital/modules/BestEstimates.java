package dev.headroom.quant.capital.modules;

/** The best estimate of each line of business. The life and health lines leave out what is unit-linked. */
public record BestEstimates(double life, double slt, double unitLinked, double nonLife, double nslt) {
    public double total() {
        return life + slt + unitLinked + nonLife + nslt;
    }
}
