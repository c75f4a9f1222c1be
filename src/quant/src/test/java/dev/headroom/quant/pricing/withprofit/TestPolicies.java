package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.pricing.appraisal.AppraisalMarket;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** The terms of policies, written as {@code key=value} words. A later word replaces an earlier one. */
final class TestPolicies {
    static final String FIFTY_YEARS = "reserve=462.39 years=50 guarantee=0.035 profitShare=0.8";
    static final String WALK = "returns.volatility=0.05";
    static final String BONDS = "returns.bondShare=1";
    static final String MIX = WALK + " returns.bondShare=0.33";
    static final String HULL_WHITE = "rates.model=hull-white rates.speed=0.2026 rates.volatility=0.0099";
    static final String CIR = "rates.model=cir++ rates.speed=0.0471 rates.mean=0.0467 rates.volatility=0.0468";
    static final String G2 = "rates.model=g2++ rates.speed=0.0931 rates.volatility=0.0099 rates.secondSpeed=0.6838"
            + " rates.secondVolatility=1e-6 rates.correlation=-0.8809";

    private TestPolicies() {}

    static Map<String, String> of(String... words) {
        Map<String, String> terms = new TreeMap<>();
        for (String word : String.join(" ", words).split(" ", -1)) {
            terms.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
        }
        return terms;
    }

    /** A market with one curve and no history. */
    static AppraisalMarket market(ZeroCurve curve, int scenarios) {
        LocalDate date = LocalDate.of(2015, 12, 31);
        return new AppraisalMarket(
                new DatedCurve(date, curve, 150),
                Settings.DEFAULTS.with("scenarios", scenarios),
                () -> new Calibrator(Settings.DEFAULTS)
                        .calibrate(new MarketHistory("NOK", CurveSettings.DEFAULTS), date, NamedValues.EMPTY)
                        .parameters());
    }

    static Policy policy(AppraisalMarket market, Map<String, String> keys) {
        WithProfitTerms terms = WithProfitTerms.read(keys);
        return new Policy(
                Schedule.of(terms),
                terms.profitShare(),
                terms.returns(),
                terms.rates().process(market));
    }
}
