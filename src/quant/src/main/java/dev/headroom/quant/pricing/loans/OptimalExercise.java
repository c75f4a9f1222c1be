package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Cancels when the saving exceeds the value of waiting, which is estimated by regression (Longstaff and Schwartz, 2001).
 *
 * <p>The regression is quadratic in the saving, in what is lost by waiting one date, and in the credit discount. A
 * rule that is fitted on some paths and used on others gives a value that errs, if at all, on the low side.
 */
final class OptimalExercise implements ExerciseRule {
    private static final int TERMS = 10;

    /** With fewer paths than this to learn from, the debtor cancels whenever that is tempting. */
    private static final int FEWEST_PATHS = 10 * TERMS;

    /** Relative to the diagonal. It makes the equations solvable when all paths agree, as they do today. */
    private static final double RIDGE = 1e-9;

    private final double[][] coefficients;

    /**
     * Fits the rule backwards from the last date.
     *
     * @param blocks of paths, each with its prospects by date
     */
    OptimalExercise(List<List<Prospect>> blocks) {
        int dates = blocks.get(0).size();
        coefficients = new double[dates][TERMS];
        double[][] deflatedSavings = new double[blocks.size()][PATHS];
        for (int date = dates - 1; date >= 0; date--) {
            coefficients[date] = fit(blocks, date, deflatedSavings);
            for (int block = 0; block < blocks.size(); block++) {
                Prospect prospect = blocks.get(block).get(date);
                for (int path = 0; path < PATHS; path++) {
                    if (cancels(date, prospect, path)) {
                        deflatedSavings[block][path] = prospect.saving()[path] * prospect.deflators()[path];
                    }
                }
            }
        }
    }

    @Override
    public boolean cancels(int date, Prospect prospect, int path) {
        if (!prospect.isTempting(path)) {
            return false;
        }
        double waiting = 0;
        for (int term = 0; term < TERMS; term++) {
            waiting += coefficients[date][term] * term(term, prospect, path);
        }
        return prospect.saving()[path] > waiting;
    }

    private static double term(int term, Prospect prospect, int path) {
        double saving = prospect.saving()[path];
        double carry = saving - prospect.laterSaving()[path];
        double credit = prospect.creditDiscount()[path];
        return switch (term) {
            case 0 -> 1;
            case 1 -> saving;
            case 2 -> carry;
            case 3 -> credit;
            case 4 -> saving * saving;
            case 5 -> saving * carry;
            case 6 -> saving * credit;
            case 7 -> carry * carry;
            case 8 -> credit * credit;
            default -> saving * saving * saving;
        };
    }

    private static double[] fit(List<List<Prospect>> blocks, int date, double[][] deflatedSavings) {
        double[][] normal = new double[TERMS][TERMS];
        double[] right = new double[TERMS];
        double[] terms = new double[TERMS];
        for (int block = 0; block < blocks.size(); block++) {
            Prospect prospect = blocks.get(block).get(date);
            for (int path = 0; path < PATHS; path++) {
                if (prospect.isTempting(path) && prospect.deflators()[path] > 0) {
                    for (int i = 0; i < TERMS; i++) {
                        terms[i] = term(i, prospect, path);
                    }
                    accumulate(terms, deflatedSavings[block][path] / prospect.deflators()[path], normal, right);
                }
            }
        }
        if (normal[0][0] < FEWEST_PATHS) {
            return new double[TERMS];
        }
        for (int i = 0; i < TERMS; i++) {
            normal[i][i] = normal[i][i] > 0 ? normal[i][i] * (1 + RIDGE) : 1;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    private static void accumulate(double[] terms, double waiting, double[][] normal, double[] right) {
        for (int i = 0; i < TERMS; i++) {
            right[i] += terms[i] * waiting;
            for (int j = 0; j < TERMS; j++) {
                normal[i][j] += terms[i] * terms[j];
            }
        }
    }
}
