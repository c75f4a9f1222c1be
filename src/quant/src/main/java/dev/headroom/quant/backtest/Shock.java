package dev.headroom.quant.backtest;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.capital.standard.InterestShocks;
import dev.headroom.quant.capital.standard.SpreadShocks;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far one zero rate or spread can move in a year. Rates and spreads are continuous, and a fall is negative.
 *
 * @param downBp the 0.5% quantile of the model's move
 * @param upBp its 99.5% quantile
 * @param standardDownBp the standard formula's fall; it has none for a spread
 * @param standardUpBp its rise; for a spread, the charge on a corporate bond of this duration over the duration
 */
public record Shock(
        CurveName curve,
        Tenor tenor,
        double currentPct,
        double downBp,
        double upBp,
        @Nullable Double standardDownBp,
        double standardUpBp,
        @Nullable Double standard2027DownBp,
        double standard2027UpBp) {
    private static final double BP = 1e4;
    private static final List<Tenor> TENORS =
            IntStream.of(1, 2, 3, 5, 7, 10, 15, 20, 30).mapToObj(Tenor::ofYears).toList();

    /** Where the extrapolation shows. */
    private static final Tenor FAR = Tenor.ofYears(50);

    /** The shocks to the risk-free curve and to some ratings' spreads, from the scenarios that the backtest scores. */
    public static List<Shock> all(ModelParameters parameters, List<Rating> ratings) {
        Settings settings = parameters.typedSettings();
        String currency = parameters.currency();
        List<ForecastSeries> rates = Stream.concat(TENORS.stream(), Stream.of(FAR))
                .map(tenor -> new ForecastSeries(FactorId.rates(currency), "rates", CurveName.RISK_FREE, tenor))
                .toList();
        List<ForecastSeries> spreads = ratings.stream()
                .flatMap(rating -> TENORS.stream()
                        .map(tenor ->
                                new ForecastSeries(FactorId.credit(currency), "spreads", CurveName.of(rating), tenor)))
                .toList();
        PricingMarket market = PricingMarket.of(parameters);
        Map<ForecastSeries, TailSample> tails =
                tails(market, spreads.isEmpty() ? List.of(rates) : List.of(rates, spreads));

        List<ZeroCurve> standard = Stream.of(InterestShocks.current(settings), InterestShocks.from2027(settings))
                .flatMap(rules -> Stream.of(rules.fallen(parameters.riskFree()), rules.risen(parameters.riskFree())))
                .toList();
        List<Shock> shocks = new ArrayList<>();
        tails.forEach((series, tail) -> {
            CurveName curve = requireNonNull(series.curve());
            Tenor tenor = requireNonNull(series.tenor());
            shocks.add(
                    curve == CurveName.RISK_FREE
                            ? ofRate(market.riskFree(), tenor, tail.band(), standard)
                            : ofSpread(market, curve, tenor, tail.band()));
        });
        return shocks;
    }

    /** Each list of series is of one factor. */
    private static Map<ForecastSeries, TailSample> tails(PricingMarket market, List<List<ForecastSeries>> byFactor) {
        Map<ForecastSeries, TailSample> tails = new LinkedHashMap<>();
        List<Consumer<ScenarioBlock>> readers = new ArrayList<>();
        for (List<ForecastSeries> series : byFactor) {
            FactorId factor = series.get(0).factor();
            FactorDynamics.SeriesReader reader = market.dynamics(factor).reader(series);
            List<TailSample> samples = series.stream()
                    .map(one -> tails.computeIfAbsent(
                            one, key -> new TailSample(market.settings().scenarios(), 0)))
                    .toList();
            float[][] changes = new float[series.size()][Drivers.PATHS];
            readers.add(block -> {
                reader.read(block.oneYear().rows(factor), changes);
                for (int i = 0; i < changes.length; i++) {
                    samples.get(i).add(changes[i], block.paths());
                }
            });
        }
        ScenarioGenerator generator = new ScenarioGenerator(market.run());
        for (int index = 0; index < generator.blocks(); index++) {
            ScenarioBlock block = generator.block(index);
            readers.forEach(reader -> reader.accept(block));
        }
        return tails;
    }

    private static Shock ofRate(ZeroCurve curve, Tenor tenor, Band band, List<ZeroCurve> standard) {
        double today = curve.zeroRate(tenor.years());
        double[] moves = standard.stream()
                .mapToDouble(shocked -> BP * (shocked.zeroRate(tenor.years()) - today))
                .toArray();
        return new Shock(
                CurveName.RISK_FREE,
                tenor,
                100 * today,
                BP * band.low(),
                BP * band.high(),
                moves[0],
                moves[1],
                moves[2],
                moves[3]);
    }

    private static Shock ofSpread(PricingMarket market, CurveName curve, Tenor tenor, Band band) {
        double today = -Math.log(market.spreadDiscount(curve.rating(), tenor.years())) / tenor.years();
        double standard = BP * SpreadShocks.widening(market.settings(), curve.rating(), tenor.years());
        return new Shock(curve, tenor, 100 * today, BP * band.low(), BP * band.high(), null, standard, null, standard);
    }
}
