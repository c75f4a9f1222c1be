package dev.headroom.quant.numerics.filtering;

/**
 * A prediction times a likelihood, on equally spaced nodes that follow the data.
 *
 * <pre>√λ = width ln(1 + e^t),  t = t₀ + j step</pre>
 *
 * <p>The width is the posterior deviation of √λ, so away from zero t counts deviations and the trapezoid rule converges
 * geometrically. Towards zero the density of t falls like e^(νt), however badly the Feller condition is broken, and
 * the lowest node carries the sum of that tail.
 */
final class Lattice {
    /** Below this t the state is zero for every purpose but its own density. */
    private static final double FLOOR = -5;

    /** Deviations either side of the mode beyond which no node is laid. */
    private static final double REACH = 30;

    private static final double LINEAR = 30;
    private static final int NEWTON_STEPS = 40;

    private final NonCentralChiSquare law;
    private final StateObservation observation;
    private final Prediction prediction;
    private final double logScale;
    private final double width;
    private final double centre;

    /** Nodes in rising order, with the posterior mass of each, which sums to one. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place by the filters.
    record Nodes(double first, double step, double[] states, double[] masses, double logEvidence) {
        double position(int node) {
            return first + node * step;
        }
    }

    Lattice(NonCentralChiSquare law, Prediction prediction, StateObservation observation) {
        this.law = law;
        this.prediction = prediction;
        this.observation = observation;
        logScale = Math.log(prediction.scale());
        // Newton's method on power ln λ + g(λ), which solves for the logarithm exactly and so stays positive.
        double power = (prediction.degrees() + 1) / 2;
        double half = prediction.degrees() / 2;
        double rate = prediction.nonCentrality() / prediction.scale();
        double state = prediction.mean();
        double deviation = state;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            StateObservation.Slope slope = observation.slope(state);
            // Amos (1974): I_(q+1)(z) / I_q(z) is close to z / (q + 1 + √((q + 1)² + z²)).
            double root = Math.sqrt(half * half + rate * state);
            double bessel = rate / (2 * (half + root));
            double curvature = slope.precision() + bessel * bessel / root;
            double linear = slope.gradient() + bessel - 1 / (2 * prediction.scale()) + curvature * state;
            double radical = Math.sqrt(linear * linear + 4 * curvature * power);
            double next = linear > 0 ? (linear + radical) / (2 * curvature) : 2 * power / (radical - linear);
            deviation = 1 / Math.sqrt(curvature + power / (next * next));
            boolean settled = Math.abs(next - state) < 1e-3 * deviation;
            state = next;
            if (settled) {
                break;
            }
        }
        width = deviation / (2 * Math.sqrt(state));
        double mode = Math.sqrt(state) / width;
        centre = mode > LINEAR ? mode : Math.log(Math.expm1(mode));
    }

    /** The posterior deviation of √λ. */
    double width() {
        return width;
    }

    /** Lays nodes outwards from the mode until the log-density has fallen by the given depth. */
    Nodes nodes(double step, double depth) {
        int reach = (int) (REACH / step);
        double[] states = new double[2 * reach + 1];
        double[] logs = new double[2 * reach + 1];
        double[] measures = new double[2 * reach + 1];
        double peak = Double.NEGATIVE_INFINITY;
        int[] ends = {reach, reach};
        for (int side = 0; side < 2; side++) {
            for (int node = reach - side; node >= 0 && node < logs.length; node += 1 - 2 * side) {
                double position = centre + (node - reach) * step;
                states[node] = state(position);
                measures[node] = measure(position, states[node], step, position < FLOOR);
                logs[node] = logPrediction(states[node]) + observation.logLikelihood(states[node]);
                // The density of t, but for a constant; only the stopping rule needs it.
                double height = position > 3 ? logs[node] : logs[node] + Math.log(measures[node] / measures[reach]);
                peak = Math.max(peak, height);
                ends[side] = node;
                if (height < peak - depth || position < FLOOR) {
                    break;
                }
            }
        }
        int count = ends[0] - ends[1] + 1;
        double[] kept = new double[count];
        double[] masses = new double[count];
        double total = 0;
        for (int i = 0; i < count; i++) {
            kept[i] = states[ends[1] + i];
            masses[i] = Math.exp(logs[ends[1] + i] - peak) * measures[ends[1] + i];
            total += masses[i];
        }
        for (int i = 0; i < count; i++) {
            masses[i] /= total;
        }
        return new Nodes(centre + (ends[1] - reach) * step, step, kept, masses, peak + Math.log(total));
    }

    double state(double position) {
        double root = width * (position > LINEAR ? position : Math.log1p(Math.exp(position)));
        return root * root;
    }

    /** The length in λ that a node at this position stands for; the lowest one takes in the tail towards zero. */
    double measure(double position, double state, double step, boolean lowest) {
        double cell = 2 * Math.sqrt(state) * width * step;
        double length = position > LINEAR ? cell : cell / (1 + Math.exp(-position));
        return lowest && position < FLOOR ? length / -Math.expm1(-prediction.degrees() * step) : length;
    }

    private double logPrediction(double state) {
        return law.logDensity(state / prediction.scale(), prediction.nonCentrality()) - logScale;
    }
}
