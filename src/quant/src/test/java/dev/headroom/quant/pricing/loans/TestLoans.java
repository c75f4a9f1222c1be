package dev.headroom.quant.pricing.loans;

import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** Loans from a few words, and a calibrated market. */
final class TestLoans {
    static final LocalDate AS_OF = LocalDate.of(2024, 6, 28);

    private static ModelParameters demo;

    private TestLoans() {}

    /** A ten-year loan of 1 at 5.2%, with changes such as {@code "coupon=0.04 start=2y"}. */
    static Map<String, String> keys(String changes) {
        Map<String, String> keys = new TreeMap<>(Map.of("notional", "1", "coupon", "0.052", "maturity", "10y"));
        for (String change : changes.split(" ", -1)) {
            if (!change.isEmpty()) {
                keys.put(change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
            }
        }
        return keys;
    }

    static Loan loan(String changes) {
        return new Loan(LoanTerms.read(keys(changes)), AS_OF);
    }

    static MonteCarloMean simulated(Loan loan, LoanMarket market, int blocks) {
        return new LoanSimulation(loan, market, 1).option(blocks).option();
    }

    /** The generated market on {@link #AS_OF}, with one block of scenarios. */
    static synchronized ModelParameters demo() {
        if (demo == null) {
            // Without the parts of a scenario that a direct valuation on its curves does not have.
            Settings settings = Settings.DEFAULTS
                    .with("scenarios", 1024)
                    .with(Map.of(
                            "capital.income",
                            "expected",
                            "credit.issuerVolatility",
                            "0",
                            "credit.recoveryVolatility",
                            "0"));
            MarketHistory history = MarketHistory.of(DemoMarket.snapshots(), settings.section(CurveSettings.class));
            demo = new Calibrator(settings)
                    .calibrate(history, AS_OF, NamedValues.EMPTY)
                    .parameters();
        }
        return demo;
    }
}
