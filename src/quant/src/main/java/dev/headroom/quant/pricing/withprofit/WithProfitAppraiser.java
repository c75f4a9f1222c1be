package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.implied.SwaptionFit;
import dev.headroom.quant.models.rates.shortrate.ShortRateModel;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.appraisal.Appraisal;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.pricing.appraisal.Appraiser;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The best estimate of a with-profit policy, as the positive amount that is owed. */
public final class WithProfitAppraiser implements Appraiser {
    private static final double LEAKAGE_STANDARD_ERRORS = 4;

    /** Leakage this small is rounding. */
    private static final double NEGLIGIBLE_LEAKAGE = 1e-9;

    @Override
    public String type() {
        return PositionType.WITH_PROFIT.toString();
    }

    @Override
    public Appraisal appraise(Map<String, String> keys, AppraisalMarket market) {
        WithProfitTerms terms = WithProfitTerms.read(keys);
        RateTerms.Source source = terms.rates().source(market);
        Policy policy = new Policy(Schedule.of(terms), terms.profitShare(), terms.returns(), source.process());
        Settings settings = market.settings();
        BestEstimate estimate =
                BestEstimate.of(policy, market.riskFree().curve(), settings.scenarios(), settings.seed());
        BadInputException.require(
                Double.isFinite(estimate.leakageError() + estimate.standardError()),
                "the policy has no finite value; check that rates.volatility is a decimal, such as 0.01 for 1%%");
        String model = terms.rates().chosen(market).name();
        NamedValues details = policy.rates()
                .parameters()
                .with("model", model)
                .with("reserve", policy.schedule().reserve())
                .with("guaranteedBenefits", estimate.guaranteed())
                .with("discretionaryBenefits", estimate.bonus())
                .with("leakage", estimate.leakage())
                .with("leakageStandardError", estimate.leakageError());
        SwaptionFit fit = source.fit();
        return new Appraisal(
                estimate.value(),
                estimate.standardError(),
                fit == null ? details : details.with("swaptionRmseBp", fit.rmseBp()),
                Stream.concat(source.warnings().stream(), warnings(policy, estimate, model, market).stream())
                        .toList());
    }

    private static List<String> warnings(Policy policy, BestEstimate estimate, String model, AppraisalMarket market) {
        List<String> warnings = new ArrayList<>();
        if (Math.abs(estimate.leakage()) > LEAKAGE_STANDARD_ERRORS * estimate.leakageError() + NEGLIGIBLE_LEAKAGE) {
            warnings.add("The leakage is over four standard errors from zero, so rare paths carry much of the value"
                    + " and its standard error is too small; use more scenarios");
        }
        if (policy.schedule().years() > market.riskFree().longestTenor()) {
            warnings.add("The policy pays beyond the last risk-free quote, where the curve is extrapolated");
        }
        String configured = market.settings().section(RatesSettings.class).model();
        if (!configured.equals(model) && RateModels.named(configured) instanceof ShortRateModel) {
            warnings.add("The terms choose " + model + ", which is used instead of rates.model, " + configured);
        }
        return warnings;
    }
}
