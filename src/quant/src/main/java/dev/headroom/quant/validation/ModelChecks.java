package dev.headroom.quant.validation;

import dev.headroom.quant.calibration.MarketHistory;
import dev.headroom.quant.credit.clock.ClockChecks;
import dev.headroom.quant.credit.interrating.InterRatingChecks;
import dev.headroom.quant.curve.CurveChecks;
import dev.headroom.quant.loans.LoanChecks;
import dev.headroom.quant.rates.lmm.LmmChecks;
import dev.headroom.quant.rates.shortrate.ShortRateChecks;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.withprofit.WithProfitChecks;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** The suites that {@code headroom validate} runs. */
public final class ModelChecks {
    /** The market and settings to check the models on. A paper's own figures need neither. */
    public record Subject(MarketHistory history, LocalDate asOf, Settings settings) {}

    /** The checks of one model family. */
    public record Suite(String name, Function<Subject, List<Check>> checks) {}

    public static final List<Suite> ALL = List.of(
            new Suite("curves", CurveChecks::run),
            new Suite(
                    "lmm",
                    subject -> LmmChecks.run(
                            subject.history().monthEndCurves(subject.asOf()),
                            subject.settings().seed())),
            new Suite("short-rates", ShortRateChecks::run),
            new Suite("rating-clock", ClockChecks::run),
            new Suite("inter-rating", InterRatingChecks::run),
            new Suite("with-profit", WithProfitChecks::run),
            new Suite("loans", LoanChecks::run));

    private ModelChecks() {}
}
