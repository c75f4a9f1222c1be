package dev.headroom.quant.settings;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.CapitalSettings;
import dev.headroom.quant.credit.CreditSettings;
import dev.headroom.quant.curve.CurveSettings;
import dev.headroom.quant.rates.RatesSettings;
import java.util.Map;

/** Every setting that bears on a figure. A component's path is its key, such as {@code rates.shift}. */
public record Settings(
        int scenarios,
        long seed,
        CurveSettings curve,
        RatesSettings rates,
        CreditSettings credit,
        CapitalSettings capital) {
    public static final Settings DEFAULTS = new Settings(
            100_000,
            1,
            CurveSettings.DEFAULTS,
            RatesSettings.DEFAULTS,
            CreditSettings.DEFAULTS,
            CapitalSettings.DEFAULTS);

    private static final int FEWEST_SCENARIOS = 200;
    private static final int MOST_SCENARIOS = 10_000_000;

    public Settings {
        BadInputException.require(
                scenarios >= FEWEST_SCENARIOS && scenarios <= MOST_SCENARIOS,
                "scenarios is %d; it must be from %d to %d",
                scenarios,
                FEWEST_SCENARIOS,
                MOST_SCENARIOS);
    }

    /** These settings with some keys changed. */
    public Settings with(Map<String, String> values) {
        return Keys.apply(this, values);
    }

    public Settings with(String key, Object value) {
        return with(Map.of(key, value.toString()));
    }
}
