package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.Floats;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Parhofer's numerical checks (his chapter 6), and those of the loans that are valued in his model.
 *
 * <p>He gives the number of periods, the step, the paths and the range of the free parameters. He gives neither curves
 * nor rate volatilities: here rates are 3% with a lognormal volatility of 20%, and spreads 2%.
 */
public final class LoanChecks {
    private static final String GROUP = "loans";
    private static final double[] TIMES =
            IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();
    private static final LoanMarket MARKET = LoanMarket.flat(0.03, 0.02);
    private static final LocalDate AS_OF = LocalDate.of(2024, 6, 28);

    /** The most whole blocks within his 25,000 paths. */
    private static final int BLOCKS = 24;

    private static final double STEP = 0.02;
    private static final double PRINTED_BOND_ERROR = 0.0012;
    private static final double LATTICE_TOLERANCE = 0.0015;

    private LoanChecks() {}

    public static List<Check> run(CheckSubject subject) {
        return run(subject.settings().seed());
    }

    static List<Check> run(long seed) {
        double lowest = lowestSpread(Stepping.LOG_SPREAD, 0.5, seed);
        double lowestEuler = lowestSpread(Stepping.EULER, 0.5, seed);
        Loan optimal = loan(Map.of("cancellation.from", "2y"));
        double best = option(optimal, seed);
        return List.of(
                bound("lowest spread, log-spread steps of 0.5", lowest, lowest > 0, "above 0; table 1 has 5.666e-6"),
                bound("lowest spread, Euler steps of 0.5", lowestEuler, lowestEuler < 0, "below 0; table 1 has -0.17"),
                Check.of(
                        GROUP,
                        "largest relative error of a defaultable bond",
                        largestBondError(seed),
                        0,
                        PRINTED_BOND_ERROR,
                        "step 0.02, 24,576 paths, no rescaling; he reports 0.12%"),
                forward("debtor", seed),
                forward("creditor", seed),
                againstBehaviour(best, "0", seed),
                againstBehaviour(best, "0.03", seed),
                Check.of(
                        GROUP,
                        "cancellation option on the lattice",
                        new OptionAtHorizon(optimal, MARKET, 0).value(MARKET),
                        best,
                        LATTICE_TOLERANCE,
                        "against simulation, as a share of the notional"));
    }

    /** The lowest forward spread on any path at any time of the grid. */
    static double lowestSpread(Stepping stepping, double step, long seed) {
        DefaultableLmm model = papersModel(stepping, step);
        return Parallel.blocks(BLOCKS, block -> lowestSpread(model.start(seed, block))).stream()
                .min(Double::compare)
                .orElseThrow();
    }

    private static double lowestSpread(DefaultableLmm.Paths paths) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int time = 0; time < TIMES.length; time++) {
            paths.advanceTo(time);
            for (int period = time; period + 1 < TIMES.length; period++) {
                for (int path = 0; path < PATHS; path++) {
                    lowest = Math.min(lowest, paths.spread(0, period, path));
                }
            }
        }
        return lowest;
    }

    private static double largestBondError(long seed) {
        DefaultableLmm model = papersModel(Stepping.LOG_SPREAD, STEP);
        List<List<MonteCarloMean>> blocks = Parallel.blocks(BLOCKS, block -> {
            DefaultableLmm.Paths paths = model.start(seed, block);
            MonteCarloMean[] bonds = new MonteCarloMean[TIMES.length];
            float[] deflators = new float[PATHS];
            for (int time = 0; time < TIMES.length; time++) {
                paths.advanceTo(time);
                Floats.multiply(paths.deflators(), paths.survival(0), deflators);
                bonds[time] = MonteCarloMean.of(deflators);
            }
            return Arrays.asList(bonds);
        });
        double largest = 0;
        for (int time = 0; time < TIMES.length; time++) {
            int index = time;
            MonteCarloMean bond = MonteCarloMean.merge(
                    blocks.stream().map(bonds -> bonds.get(index)).toList());
            largest = Math.max(largest, Math.abs(bond.mean() / MARKET.debtorsZero(TIMES[time]) - 1));
        }
        return largest;
    }

    /** Twenty periods, and two factors of free parameters drawn evenly from a range of 1 around 0. */
    private static DefaultableLmm papersModel(Stepping stepping, double step) {
        double[][] free = SpreadStudies.freeParameters(1, 0);
        return new DefaultableLmm(
                TIMES,
                ForwardStrip.ofRates(TIMES, MARKET.riskFree(), rate -> 0, ForwardStrip.twoFactors(TIMES, 0.2, 0.5)),
                List.of(ForwardStrip.ofName(TIMES, MARKET.debtor(), free)),
                stepping,
                step);
    }

    private static Check forward(String funding, long seed) {
        Loan loan = loan(Map.of("start", "3y", "creditor.spread", "0.01", "funding", funding));
        LoanMarket market = MARKET.withCreditor(ZeroCurve.flat(0.01)::discount);
        MonteCarloMean simulated = new LoanSimulation(loan, market, seed).scheduled(BLOCKS);
        return Check.ofEstimate(
                GROUP,
                "loan forward between two defaultable parties, " + funding + "'s view",
                simulated.mean(),
                market.scheduledValue(loan),
                simulated.standardError(),
                "against its closed form, as a share of the notional");
    }

    private static Check againstBehaviour(double optimal, String barrier, long seed) {
        double gain = optimal - option(loan(Map.of("cancellation.from", "2y", "cancellation.barrier", barrier)), seed);
        return bound("optimal less behavioural cancellation, barrier " + barrier, gain, gain >= 0, "at least 0");
    }

    private static double option(Loan loan, long seed) {
        return new LoanSimulation(loan, MARKET, seed).option(BLOCKS).option().mean();
    }

    private static Loan loan(Map<String, String> keys) {
        Map<String, String> all = new TreeMap<>(Map.of("notional", "1", "coupon", "0.052", "maturity", "10y"));
        all.putAll(keys);
        return new Loan(LoanTerms.read(all), AS_OF);
    }

    private static Check bound(String name, double value, boolean holds, String note) {
        return new Check(GROUP, name, value, 0, 0, null, holds, "must be " + note);
    }
}
