package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadHistories;
import dev.headroom.quant.numerics.Maximiser;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.numerics.filtering.MomentFilter;
import dev.headroom.quant.numerics.filtering.StateObservation;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Maximum likelihood for the intensity under both measures and the noise (Martino 41).
 *
 * <p>A weak normal prior on each logarithm settles what the data cannot, such as the speed of mean reversion from two
 * years of quotes. The search always starts from the prior's centre, so the result depends on the quotes alone.
 */
final class LikelihoodEstimator {
    private static final int BUDGET = 2000;

    /** A longer history is thinned to week-ends, and then to month-ends. */
    private static final int MOST_DATES = 750;

    /** A coordinate of the search is the logarithm of one of these. */
    private enum Unknown {
        SPEED(0.4, 0.7, 0.01, 10),
        MEAN(4, 1, 0.01, 200),
        VOLATILITY(2, 0.7, 0.05, 20),
        /** Above the bound, a fit to noisy short tenors would leave long spreads all but fixed. */
        PRICING_SPEED(0.15, 1.5, 0.001, 1),
        /** The pricing speed times the pricing mean, which is known even when the speed is near zero. */
        PRICING_DRIFT(0.5, 1.5, 0.001, 50),
        NOISE(0.002, 1.5, 1e-5, 0.1);

        private final double centre;
        private final double deviation;
        private final double lowest;
        private final double highest;

        Unknown(double centre, double deviation, double lowest, double highest) {
            this.centre = Math.log(centre);
            this.deviation = deviation;
            this.lowest = Math.log(lowest);
            this.highest = Math.log(highest);
        }

        @SuppressWarnings("EnumOrdinal") // The order is that of the search's coordinates.
        double at(double[] point) {
            return Math.exp(point[ordinal()]);
        }
    }

    private static final List<Unknown> UNKNOWNS = List.of(Unknown.values());

    /** After the unknowns come the steps in liquidity spread from each quoted rating to the next, in this unit. */
    private static final double LIQUIDITY_UNIT = 0.002;

    private static final double LIQUIDITY_DEVIATION = 2.5;
    private static final double HIGHEST_LIQUIDITY = 50;

    private final Spectrum spectrum;
    private final CreditSettings settings;
    private final QuotePanel quotes;

    /** The ratings that have a liquidity spread of their own, best first. */
    private final int[] liquid;

    LikelihoodEstimator(Spectrum spectrum, CreditSettings settings, List<DatedSpreads> history) {
        this.spectrum = spectrum;
        this.settings = settings;
        quotes = new QuotePanel(thinned(history).stream()
                .map(day -> new DatedSpreads(
                        day.date(),
                        day.spreads().stream()
                                .filter(quote -> settings.calibratesOn(quote.rating()))
                                .toList()))
                .toList());
        liquid = settings.liquidity() ? quotes.ratings() : new int[0];
    }

    ClockEstimate estimate() {
        Maximiser.Result result = search(quotes, point(u -> u.centre, 0.5));
        ClockParameters first = parameters(result.point());
        SpreadTable table = new SpreadTable(spectrum, first, quotes.columns());
        List<OutlierScreen> screens = quotes.rows().stream()
                .map(row -> OutlierScreen.of(row, table, first.noise()))
                .toList();
        QuotePanel clean = new QuotePanel(
                screens.stream().map(screen -> screen.kept().quotes()).toList());
        if (screens.stream().anyMatch(screen -> !screen.outliers().isEmpty())) {
            result = search(clean, result.point());
        }
        ClockParameters best = parameters(result.point());
        double[] intensities = filter(spectrum, best, clean, clean.gaps()).means();
        SpreadTable fitted = new SpreadTable(spectrum, best, clean.columns());
        ResidualRisk residual = ResidualRisk.estimate(clean, fitted, intensities, best.noise());

        return new ClockEstimate(best, residual, result.converged(), result.evaluations());
    }

    /** The filter whose likelihood the search climbs. */
    static MomentFilter.Pass filter(Spectrum spectrum, ClockParameters parameters, QuotePanel panel, double[] gaps) {
        SpreadTable table = new SpreadTable(spectrum, parameters, panel.columns());
        List<StateObservation> observations = new ArrayList<>(gaps.length);
        for (QuotePanel.Row row : panel.rows()) {
            observations.add(table.observation(row));
        }
        return MomentFilter.run(parameters.process(), observations, gaps);
    }

    private Maximiser.Result search(QuotePanel panel, double[] start) {
        double[] gaps = panel.gaps();
        return Maximiser.maximise(
                point -> filter(spectrum, parameters(point), panel, gaps).logLikelihood() + logPrior(point),
                start,
                point(u -> u.lowest, 0),
                point(u -> u.highest, HIGHEST_LIQUIDITY),
                BUDGET);
    }

    private double[] point(ToDoubleFunction<Unknown> logarithm, double liquidity) {
        return DoubleStream.concat(
                        UNKNOWNS.stream().mapToDouble(logarithm),
                        Arrays.stream(liquid).mapToDouble(r -> liquidity))
                .toArray();
    }

    private static double logPrior(double[] point) {
        double sum = 0;
        for (int i = 0; i < UNKNOWNS.size(); i++) {
            double distance = (point[i] - UNKNOWNS.get(i).centre) / UNKNOWNS.get(i).deviation;
            sum -= distance * distance / 2;
        }
        for (int i = UNKNOWNS.size(); i < point.length; i++) {
            sum -= point[i] * point[i] / (2 * LIQUIDITY_DEVIATION * LIQUIDITY_DEVIATION);
        }
        return sum;
    }

    private ClockParameters parameters(double[] point) {
        double volatility = Unknown.VOLATILITY.at(point);
        double pricingSpeed = Unknown.PRICING_SPEED.at(point);
        return new ClockParameters(
                new CirProcess(Unknown.SPEED.at(point), Unknown.MEAN.at(point), volatility),
                new CirProcess(pricingSpeed, Unknown.PRICING_DRIFT.at(point) / pricingSpeed, volatility),
                Unknown.NOISE.at(point),
                settings.recovery(),
                liquidity(point));
    }

    /** Never negative and never less for a worse rating, so prices keep their order. Unquoted ratings borrow one. */
    private double[] liquidity(double[] point) {
        double[] spreads = new double[Rating.SCALE.size()];
        for (int i = 0; i < liquid.length; i++) {
            for (int rating = i == 0 ? 0 : liquid[i]; rating < spreads.length; rating++) {
                spreads[rating] += LIQUIDITY_UNIT * point[UNKNOWNS.size() + i];
            }
        }
        return spreads;
    }

    private static List<DatedSpreads> thinned(List<DatedSpreads> history) {
        if (history.size() <= MOST_DATES) {
            return history;
        }
        List<DatedSpreads> weekly = SpreadHistories.lastOfEach(history, date -> date.with(DayOfWeek.SUNDAY));
        return weekly.size() <= MOST_DATES ? weekly : SpreadHistories.monthEnds(history);
    }
}
