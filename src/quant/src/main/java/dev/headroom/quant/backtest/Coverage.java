package dev.headroom.quant.backtest;

import dev.headroom.quant.Labels;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Tests of one series' breaches on windows that do not overlap.
 *
 * @param kupiec the p-value of Kupiec's (1995) likelihood ratio, that breaches come at their nominal rate
 * @param independence the p-value of Christoffersen's (1998), that a breach says nothing of the next window
 */
public record Coverage(int windows, int breaches, double kupiec, double independence, Light light) {
    private static final double YELLOW_FROM = 0.95;
    private static final double RED_FROM = 0.9999;

    /** The Basel Committee's (1996) zones, by the probability of no more breaches than were seen. */
    public enum Light {
        GREEN,
        YELLOW,
        RED;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** The tests of at least one window, each breached or not, in order of time. */
    static Coverage of(List<Boolean> breached, double nominal) {
        int windows = breached.size();
        int breaches = (int) breached.stream().filter(Boolean::booleanValue).count();
        int[][] pairs = new int[2][2];
        for (int i = 1; i < windows; i++) {
            pairs[breached.get(i - 1) ? 1 : 0][breached.get(i) ? 1 : 0]++;
        }
        double promised = breaches * Math.log(nominal) + (windows - breaches) * Math.log1p(-nominal);
        double separate = bestFit(pairs[0][0], pairs[0][1]) + bestFit(pairs[1][0], pairs[1][1]);
        double together = bestFit(pairs[0][0] + pairs[1][0], pairs[0][1] + pairs[1][1]);
        double atMost = BinomialDistribution.of(windows, nominal).cumulativeProbability(breaches);
        // In a few windows even no breach at all is likely enough to leave the green zone.
        Light light =
                breaches == 0 || atMost < YELLOW_FROM ? Light.GREEN : atMost < RED_FROM ? Light.YELLOW : Light.RED;
        return new Coverage(
                windows,
                breaches,
                pValue(bestFit(windows - breaches, breaches) - promised),
                pValue(separate - together),
                light);
    }

    /** The greatest log-likelihood of so many failures and successes. */
    private static double bestFit(int misses, int hits) {
        double total = misses + hits;
        return (misses == 0 ? 0 : misses * Math.log(misses / total)) + (hits == 0 ? 0 : hits * Math.log(hits / total));
    }

    /** Twice the gain in log-likelihood is chi-square with one degree of freedom. */
    private static double pValue(double gain) {
        return Erfc.value(Math.sqrt(Math.max(gain, 0)));
    }
}
