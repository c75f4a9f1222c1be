package dev.headroom.quant.capital;

import static dev.headroom.quant.portfolio.TestPositions.with;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Runs on the generated market, whose parameters and scenarios are made once. They are equally likely, so that a test can count them. */
public final class Runs {
    private static final Settings SETTINGS =
            Settings.DEFAULTS.with("scenarios", 8000).with("capital.sampling", "plain");
    private static final MarketHistory HISTORY =
            MarketHistory.of(DemoMarket.snapshots(), SETTINGS.section(CurveSettings.class));

    public static final ModelParameters PARAMETERS = on(DemoMarket.WEEKLY_FROM);
    public static final List<ScenarioBlock> BLOCKS = blocks(PARAMETERS);

    private Runs() {}

    /** The parameters of the first date with quotes from this one on. */
    static ModelParameters on(LocalDate date) {
        LocalDate quoted = HISTORY.dates().stream()
                .filter(day -> !day.isBefore(date))
                .findFirst()
                .orElseThrow();
        return new Calibrator(SETTINGS)
                .calibrate(HISTORY, quoted, NamedValues.EMPTY)
                .parameters();
    }

    public static ModelParameters set(ModelParameters parameters, String key, Object value) {
        return with(
                parameters,
                "settings",
                parameters.typedSettings().with(key, value).flatten());
    }

    /** The usual parameters on another date and a flat continuous risk-free curve. */
    public static ModelParameters flat(LocalDate date, double rate) {
        return with(with(PARAMETERS, "asOf", date), "riskFree", new DatedCurve(date, ZeroCurve.flat(rate), 150));
    }

    static List<ScenarioBlock> blocks(ModelParameters parameters) {
        ScenarioGenerator generator = ScenarioGenerator.forFigures(parameters);
        return IntStream.range(0, generator.blocks()).mapToObj(generator::block).toList();
    }

    public static Figure figure(Position... positions) {
        return figure(List.of(positions));
    }

    public static Figure figure(List<Position> positions) {
        return figure(Valuation.of(PARAMETERS, new Portfolio("test", "EUR", positions)), BLOCKS);
    }

    public static Figure figure(ModelParameters parameters, Portfolio portfolio) {
        return figure(Valuation.of(parameters, portfolio), blocks(parameters));
    }

    public static Figure figure(Valuation valuation, List<ScenarioBlock> blocks) {
        return valuation.merge(blocks.stream().map(valuation::value).toList());
    }

    public static PricingMarket market() {
        return PricingMarket.of(PARAMETERS);
    }
}
