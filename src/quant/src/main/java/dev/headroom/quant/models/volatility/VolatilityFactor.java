package dev.headroom.quant.models.volatility;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.volatility.SurfaceHistory;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The implied volatilities of one kind of option, such as {@code EUR/swaption-volatility}. A surface moves as a whole. */
public record VolatilityFactor(VolatilityQuote.Kind options) implements FactorModel {
    /** The name of the risk of all kinds. */
    public static final String RISK = "volatility";

    /** In a year a surface at most triples or falls to a third. The heavy tail alone would take a few paths to ten times. */
    public static final double LARGEST_SCALE = 3;

    private static final String MODEL = "lognormal-surface";
    private static final String VOLATILITY = "volatility";
    private static final int YEAR = 12;

    /** With fewer months of one-year changes than this, a figure says that the prior has most of the weight. */
    private static final int SHORT_MONTHS = 24;

    /** The factor of a surface. Only equity options have a series, which is their index. */
    public static FactorId id(String currency, VolatilityQuote.Kind options, String series) {
        return new FactorId(currency, new VolatilityFactor(options).kind(), series);
    }

    /** Today's surface, from the fit of a factor that {@link #id} names. */
    public static VolatilitySurface surface(FactorFit fit) {
        VolatilityQuote.Kind options = ((VolatilityFactor) FactorModel.of(fit.factor())).options();
        NamedValues state = fit.fit().state();
        List<String> expiries = List.of(state.label("expiries").split(" ", -1));
        List<String> across = List.of(state.label("across").split(" ", -1));
        double[] vols = state.vector("vols");
        return new VolatilitySurface(IntStream.range(0, vols.length)
                .mapToObj(i -> new VolatilityQuote(
                        options,
                        fit.factor().name(),
                        Tenor.parse(expiries.get(i)),
                        options == VolatilityQuote.Kind.SWAPTION ? Tenor.parse(across.get(i)) : null,
                        options == VolatilityQuote.Kind.EQUITY ? Double.valueOf(across.get(i)) : null,
                        options.unit(),
                        vols[i]))
                .toList());
    }

    @Override
    public String kind() {
        return options + "-volatility";
    }

    @Override
    public String risk() {
        return RISK;
    }

    @Override
    public double change(double from, double to) {
        return StrictMath.log(to / from);
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        int carryMonths = settings.section(CurveSettings.class).carryMonths();
        return Calibration.of(SurfaceHistory.all(history, options, asOf, Observations.RECENT, carryMonths).stream()
                .map(surface -> fit(history.currency(), surface, settings.section(VolatilitySettings.class)))
                .toList());
    }

    @Override
    public FactorDynamics dynamics(FactorFit fit, Settings settings) {
        return new VolatilityDynamics(fit.fit().parameters().number(VOLATILITY));
    }

    private FactorFit fit(String currency, SurfaceHistory history, VolatilitySettings settings) {
        Observations levels = Observations.of(history.levels());
        NavigableMap<YearMonth, Double> byMonth = levels.byMonth();
        double prior = settings.prior(options);
        double squares = settings.priorMonths() * prior * prior;
        long months = 0;
        for (Map.Entry<YearMonth, Double> end : byMonth.entrySet()) {
            Double start = byMonth.get(end.getKey().minusMonths(YEAR));
            if (start != null) {
                long weight = requireNonNull(byMonth.lowerKey(end.getKey())).until(end.getKey(), ChronoUnit.MONTHS);
                double change = change(start, end.getValue());
                squares += weight * change * change;
                months += weight;
            }
        }
        List<String> warnings = months >= SHORT_MONTHS
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The history is short, so these volatilities move mostly by the prior volatility.%s, %.0f%% a year",
                        options,
                        100 * prior));
        ModelFit fit = new ModelFit(
                MODEL,
                NamedValues.EMPTY.with(VOLATILITY, Math.sqrt(squares / (settings.priorMonths() + months))),
                state(history.surface().quotes()),
                NamedValues.EMPTY.with("months", (double) months),
                warnings);
        return FactorFit.of(id(currency, options, history.series()), history.date(), fit)
                .withHistory(levels);
    }

    private static NamedValues state(List<VolatilityQuote> quotes) {
        return NamedValues.EMPTY
                .with("expiries", joined(quotes, VolatilityQuote::expiry))
                .with("across", joined(quotes, VolatilityFactor::across))
                .with("vols", quotes.stream().mapToDouble(VolatilityQuote::vol).toArray());
    }

    private static Object across(VolatilityQuote quote) {
        return quote.tenor() != null ? quote.tenor() : Objects.toString(quote.moneynessPct(), "-");
    }

    private static String joined(List<VolatilityQuote> quotes, Function<VolatilityQuote, Object> part) {
        return quotes.stream().map(part).map(Object::toString).collect(Collectors.joining(" "));
    }
}
