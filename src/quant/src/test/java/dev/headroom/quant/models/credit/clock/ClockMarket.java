package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.filtering.ExactCir;
import dev.headroom.quant.settings.Keys;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Histories of spreads that the rating-clock model itself generates, and the settings that go with them. */
final class ClockMarket {
    static final Spectrum SPECTRUM = RatingGenerator.of(MigrationMatrix.MOODYS).spectrum();

    /** The parameters of the shared reference filter. */
    static final CreditSettings FIXED = Keys.apply(
            CreditSettings.DEFAULTS,
            Map.of(
                    "estimator", "fixed",
                    "parameters.speed", "0.8",
                    "parameters.mean", "3",
                    "parameters.volatility", "1.2",
                    "parameters.pricingSpeed", "0.1",
                    "parameters.pricingMean", "2",
                    "parameters.noise", "0.001"));

    static final ClockParameters TRUTH = ClockParameters.of(FIXED.parameters(), FIXED.recovery());

    private ClockMarket() {}

    /** The settings with some keys changed, given as key and value in turn. */
    static CreditSettings with(CreditSettings settings, Object... changes) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < changes.length; i += 2) {
            values.put(changes[i].toString(), changes[i + 1].toString());
        }
        return Keys.apply(settings, values);
    }

    /** AA, A and BBB at four tenors, from the end of January 1990. */
    static List<DatedSpreads> generate(ClockParameters parameters, int dates, Period gap, long seed) {
        UniformRandomProvider random = RandomStreams.of(seed, "generated spreads", 0);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<DatedSpreads> history = new ArrayList<>();
        LocalDate start = LocalDate.of(1990, 1, 31);
        double intensity = parameters.process().mean();
        for (int i = 0; i < dates; i++) {
            LocalDate date = start.plus(gap.multipliedBy(i));
            List<Spread> spreads = new ArrayList<>();
            for (Rating rating : List.of(Rating.AA, Rating.A, Rating.BBB)) {
                for (double tenor : new double[] {1, 3, 5, 10}) {
                    double spread = new TenorPricer(SPECTRUM, parameters, tenor)
                            .at(intensity)
                            .spread(rating.index());
                    spreads.add(new Spread(rating, tenor, spread + parameters.noise() * normal.sample()));
                }
            }
            history.add(new DatedSpreads(date, spreads));
            double years = Years.between(date, start.plus(gap.multipliedBy(i + 1)));
            intensity = ExactCir.next(parameters.process(), intensity, years, random);
        }
        return history;
    }

    static List<DatedSpreads> monthly(int dates) {
        return generate(TRUTH, dates, Period.ofMonths(1), 1);
    }

    static List<DatedSpreads> shared(String file) {
        MarketHistory history = MarketHistory.of(TestMarkets.read(file), CurveSettings.DEFAULTS);
        return history.spreads(history.latestDate());
    }

    static CreditModel.Calibration calibrate(List<DatedSpreads> history, CreditSettings settings, NamedValues from) {
        LocalDate asOf = history.isEmpty()
                ? LocalDate.of(2020, 1, 1)
                : history.get(history.size() - 1).date();
        return new MarkovClock().calibrate(history, asOf, settings, 1, from).orElseThrow();
    }

    static ModelFit fit(List<DatedSpreads> history, CreditSettings settings) {
        return calibrate(history, settings, NamedValues.EMPTY).fit();
    }

    /** The history with some of one date's quotes raised: the one at a place or, for -1, all. */
    static List<DatedSpreads> bumped(List<DatedSpreads> history, int date, int place, double size) {
        List<Spread> spreads = new ArrayList<>(history.get(date).spreads());
        for (int i = 0; i < spreads.size(); i++) {
            Spread quote = spreads.get(i);
            if (place < 0 || i == place) {
                spreads.set(i, new Spread(quote.rating(), quote.tenor(), quote.spread() + size));
            }
        }
        List<DatedSpreads> changed = new ArrayList<>(history);
        changed.set(date, new DatedSpreads(history.get(date).date(), spreads));
        return changed;
    }
}
