package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.ProjectionChecks;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import java.util.ArrayList;
import java.util.List;

/** Calibrates every short-rate model to a market, and checks its risk-neutral paths. */
public final class ShortRateChecks {
    private static final int BLOCKS = 16;

    private ShortRateChecks() {}

    public static List<Check> run(CheckSubject subject) {
        List<DatedCurve> monthEnds = subject.history().monthEndCurves(subject.asOf());
        List<Check> checks = new ArrayList<>();
        for (RateModel model : RateModels.all()) {
            if (model instanceof ShortRateModel) {
                ModelFit fit = model.calibrate(monthEnds, subject.settings().section(RatesSettings.class));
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
