package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.CurveHistory;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A currency's real curve, moved by the same {@link RateModel} as its risk-free one, on its own history. */
public final class RealRatesFactor implements FactorModel, ObservedFactor, ProjectedFactor {

    @Override
    public String kind() {
        return FactorId.REAL;
    }

    @Override
    public String risk() {
        return "inflation";
    }

    @Override
    public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
        return Calibration.of(history.otherCurves().stream()
                .filter(curves ->
                        curves.name() == CurveName.REAL && curves.curve(asOf).isPresent())
                .map(curves -> fit(history.currency(), curves, asOf, settings))
                .toList());
    }

    @Override
    public RateDynamics dynamics(FactorFit fit, Settings settings) {
        return RateModels.dynamics(fit.fit(), Objects.requireNonNull(fit.curve()), flat(settings));
    }

    @Override
    public List<History> observed(MarketHistory history, Settings settings) {
        return history.otherCurves().stream()
                .filter(curves -> curves.name() == CurveName.REAL)
                .flatMap(curves -> CurveSeries.observed(
                        FactorId.real(history.currency()),
                        "real rates",
                        CurveName.REAL,
                        curves.monthEnds(history.latestDate()),
                        history)
                        .stream())
                .toList();
    }

    @Override
    public FactorProjection projection(
            FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings) {
        return new CurveProjection(
                RateModels.projection(fit.fit(), Objects.requireNonNull(fit.curve()), flat(settings), request.grid()),
                Optional.empty(),
                request.curve(fit.factor(), "real"));
    }

    /** The ultimate forward rate is a nominal one, so a real curve is flat beyond its quotes. */
    private static Settings flat(Settings settings) {
        return settings.with("curve.extrapolation", CurveSettings.Extrapolation.FLAT);
    }

    private static FactorFit fit(String currency, CurveHistory curves, LocalDate asOf, Settings settings) {
        List<DatedCurve> monthEnds = curves.monthEnds(asOf);
        DatedCurve today = monthEnds.get(monthEnds.size() - 1);
        ModelFit fit = RatesFactor.fit(currency, CurveName.REAL, monthEnds, settings);
        List<String> warnings = Stream.concat(
                        fit.warnings().stream()
                                .map(warning -> fit.isAvailable()
                                        ? FactorId.real(currency) + ": " + warning.replace("risk-free", "real")
                                        : warning),
                        curves.warnings(asOf).stream())
                .toList();

        return FactorFit.of(
                        FactorId.real(currency),
                        today.date(),
                        new ModelFit(fit.model(), fit.parameters(), fit.state(), fit.fit(), warnings))
                .withCurve(today)
                .withHistory(RatesFactor.levels(monthEnds, curves::curve));
    }
}
