package dev.headroom.quant.capital;

import dev.headroom.quant.capital.standard.StandardFormula;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The capital figures of one portfolio on one date. Amounts are in its currency, and a loss is positive.
 *
 * @param value net assets today
 * @param scr the 99.5% quantile of the one-year loss
 * @param scrLow the lower end of the 95% Monte Carlo interval of the SCR
 * @param expectedShortfall the mean one-year loss beyond the 99.5% quantile
 * @param solvencyRatio net assets over the SCR, as a decimal; absent when the SCR is zero
 * @param proxyError the sum of the root-mean-square errors, at one year, of the positions that a proxy revalues
 * @param marketDates the date of the last observation of each factor that the portfolio uses
 * @param assetsOnly whether the portfolio has no liabilities, so that its solvency ratio is not an insurer's
 * @param reconciliation how much of what the portfolio's file states is in this figure
 */
public record Figure(
        String portfolio,
        LocalDate asOf,
        String currency,
        int scenarios,
        double value,
        double scr,
        double scrLow,
        double scrHigh,
        double expectedShortfall,
        List<ValueAtRisk> valueAtRisk,
        Standalone standalone,
        List<String> warnings,
        Trace trace,
        @Nullable Double solvencyRatio,
        double proxyError,
        StandardFormula standardFormula,
        Contributions contributions,
        LossDistribution lossDistribution,
        Map<String, LocalDate> marketDates,
        boolean assetsOnly,
        @Nullable SpreadIncome spreadIncome,
        Reconciliation reconciliation) {

    /**
     * What spreads earn over the year. Only a figure from an earlier version is without it.
     *
     * @param counted whether it has lowered the losses, as {@code capital.income} decides
     */
    public record SpreadIncome(double amount, boolean counted) {}

    /** A quantile of the loss; the confidence is a decimal such as 0.995. */
    public record ValueAtRisk(int horizonMonths, double confidence, double amount) {}

    /**
     * The SCR when only one kind of risk moves.
     *
     * @param others by the name of each risk that has no component of its own
     */
    public record Standalone(
            double rates,
            double spread,
            double migration,
            double equity,
            double property,
            double currency,
            double inflation,
            double volatility,
            Map<String, Double> others) {
        private static final List<String> NAMED =
                List.of("rates", "spread", "migration", "equity", "property", "currency", "inflation", "volatility");

        /** From the figures of the risks that a portfolio has; the rest are zero. */
        public static Standalone of(Map<String, Double> byRisk) {
            Map<String, Double> others = new TreeMap<>(byRisk);
            others.keySet().removeAll(NAMED);
            double[] named = NAMED.stream()
                    .mapToDouble(risk -> byRisk.getOrDefault(risk, 0.0))
                    .toArray();
            return new Standalone(
                    named[0], named[1], named[2], named[3], named[4], named[5], named[6], named[7], others);
        }

        /** Every figure by the name of its risk. */
        public Map<String, Double> byRisk() {
            double[] named = {rates, spread, migration, equity, property, currency, inflation, volatility};
            Map<String, Double> byRisk = new LinkedHashMap<>();
            for (int i = 0; i < named.length; i++) {
                byRisk.put(NAMED.get(i), named[i]);
            }
            byRisk.putAll(others);
            return byRisk;
        }
    }

    /** What the figure was computed from; the first three are fingerprints. */
    public record Trace(
            String parameters, String portfolioVersion, String settings, long seed, String programVersion) {}
}
