package dev.headroom.quant.capital.standard;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The symmetric adjustment of article 172, before its corridor: ((CI − AI) / AI − 8%) / 2, where CI is an index today and
 * AI its mean over 36 months.
 *
 * <p>It is a factor, so that it reaches a run with the run's other parameters. No scenario moves it.
 */
public final class SymmetricAdjustment implements FactorModel {
    private static final String SETTING = "capital.standardFormula.symmetricAdjustment";
    private static final String MEAN = "mean";
    private static final int MONTHS = 36;
    private static final double EXPECTED_GROWTH = 0.08;

    /** An index that has this many times more levels in one month than in another has changed its frequency. */
    private static final int UNEVEN = 3;

    /** The adjustment that a run's settings give, or that follows from the index that they name. */
    static double of(PricingMarket market) {
        StandardFormulaSettings settings = market.settings().section(StandardFormulaSettings.class);
        if (settings.symmetricAdjustmentIndex() == null) {
            return Objects.requireNonNullElse(settings.symmetricAdjustment(), 0.0);
        }
        FactorFit fit = fit(market);
        return (fit.level() / fit.fit().state().number(MEAN) - 1 - EXPECTED_GROWTH) / 2;
    }

    /** The adjustment's fit after its index has moved by a ratio; any other fit as it is. */
    public static FactorFit afterMove(FactorFit factor, double ratio) {
        if (!factor.factor().kind().equals(FactorId.SYMMETRIC_ADJUSTMENT)) {
            return factor;
        }
        ModelFit fit = factor.fit();
        return factor.withFit(new ModelFit(
                fit.model(),
                fit.parameters(),
                fit.state().with(FactorFit.LEVEL, ratio * factor.level()),
                fit.fit(),
                fit.warnings()));
    }

    static void warn(PricingMarket market, Warnings warnings) {
        StandardFormulaSettings settings = market.settings().section(StandardFormulaSettings.class);
        if (settings.symmetricAdjustmentIndex() != null) {
            fit(market);
        } else if (settings.symmetricAdjustment() == null) {
            warnings.add("The standard formula's equity charge has no symmetric adjustment; set " + SETTING
                    + " to EIOPA's figure");
        }
    }

    private static FactorFit fit(PricingMarket market) {
        String currency = market.reportingCurrency();
        return market.fit(new FactorId(currency, FactorId.SYMMETRIC_ADJUSTMENT, ""))
                .orElseThrow(() -> new BadInputException(SETTING + "Index is '"
                        + market.settings()
                                .section(StandardFormulaSettings.class)
                                .symmetricAdjustmentIndex()
                        + "', but the " + currency + " market has no equity series of that name up to " + market.asOf()
                        + "; add its levels, or give " + SETTING + " instead"));
    }

    @Override
    public String kind() {
        return FactorId.SYMMETRIC_ADJUSTMENT;
    }

    @Override
    public String risk() {
        return LevelKind.EQUITY.toString();
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        String series = settings.section(StandardFormulaSettings.class).symmetricAdjustmentIndex();
        NavigableMap<LocalDate, Double> levels = series == null ? new TreeMap<>() : levels(history, asOf, series);
        if (levels.isEmpty()) {
            return Calibration.of(List.of());
        }
        LocalDate today = levels.lastKey();
        LocalDate start = MonthEnds.lastWeekday(today).isAfter(today)
                ? today.minusMonths(MONTHS)
                : YearMonth.from(today).minusMonths(MONTHS).atEndOfMonth();
        List<String> warnings = levels.firstKey().isAfter(start.plusMonths(3))
                ? List.of("The index has under " + MONTHS + " months of levels, so its mean is over those that it has")
                : List.of();
        NamedValues state = NamedValues.EMPTY
                .with(FactorFit.LEVEL, levels.lastEntry().getValue())
                .with(MEAN, mean(levels.tailMap(start, false)));
        ModelFit fit = new ModelFit(kind(), NamedValues.EMPTY, state, NamedValues.EMPTY, warnings);
        return Calibration.of(List.of(FactorFit.of(new FactorId(history.currency(), kind(), ""), today, fit)));
    }

    @Override
    public FactorDynamics dynamics(FactorFit fit, Settings settings) {
        return new FactorDynamics() {
            @Override
            public int rows() {
                return 1;
            }

            @Override
            public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
                Arrays.fill(oneMonth[0], 0);
                Arrays.fill(oneYear[0], 0);
            }
        };
    }

    private static NavigableMap<LocalDate, Double> levels(MarketHistory history, LocalDate asOf, String series) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        for (LocalDate date : history.dates().headSet(asOf, true)) {
            for (Level level : history.snapshot(date).orElseThrow().levels()) {
                if (level.kind() == LevelKind.EQUITY && level.series().equalsIgnoreCase(series)) {
                    levels.put(date, level.level());
                }
            }
        }
        return levels;
    }

    /** Each level counts alike, unless a monthly history goes on daily: then each month does. */
    private static double mean(NavigableMap<LocalDate, Double> levels) {
        NavigableMap<YearMonth, DoubleSummaryStatistics> months = new TreeMap<>();
        levels.forEach(
                (date, level) -> months.computeIfAbsent(YearMonth.from(date), key -> new DoubleSummaryStatistics())
                        .accept(level));
        long most = months.values().stream()
                .mapToLong(DoubleSummaryStatistics::getCount)
                .max()
                .orElseThrow();
        boolean uneven = months.headMap(months.lastKey()).values().stream()
                .skip(1)
                .anyMatch(month -> UNEVEN * month.getCount() < most);
        return (uneven
                        ? months.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage)
                        : levels.values().stream().mapToDouble(Double::doubleValue))
                .average()
                .orElseThrow();
    }
}
