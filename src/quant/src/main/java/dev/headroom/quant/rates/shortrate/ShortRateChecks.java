package dev.headroom.quant.rates.shortrate;

import dev.headroom.quant.calibration.RateModels;
import dev.headroom.quant.curve.DatedCurve;
import dev.headroom.quant.curve.ZeroCurve;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.rates.ProjectionChecks;
import dev.headroom.quant.rates.RateModel;
import dev.headroom.quant.validation.Check;
import dev.headroom.quant.validation.ModelChecks;
import java.util.ArrayList;
import java.util.List;

/** Calibrates every short-rate model to a market, and checks its risk-neutral paths. */
public final class ShortRateChecks {
    private static final int BLOCKS = 16;

    private ShortRateChecks() {}

    public static List<Check> run(ModelChecks.Subject subject) {
        List<DatedCurve> monthEnds = subject.history().monthEndCurves(subject.asOf());
        List<Check> checks = new ArrayList<>();
        for (RateModel model : RateModels.ALL) {
            if (model instanceof ShortRateModel) {
                ModelFit fit = model.calibrate(monthEnds, subject.settings().rates());
                ZeroCurve today = monthEnds.get(monthEnds.size() - 1).curve();
                checks.addAll(ProjectionChecks.run(
                        "Short rates: " + model.name(),
                        model,
                        fit,
                        today,
                        subject.settings().seed(),
                        BLOCKS));
            }
        }
        return checks;
    }
}
