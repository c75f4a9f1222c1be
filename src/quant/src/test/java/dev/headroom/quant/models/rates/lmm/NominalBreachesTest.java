package dev.headroom.quant.models.rates.lmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RatesSettings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NominalBreachesTest {
    private static final int TENOR = 5;

    /** Where each outcome fell among its forecast's scenarios, by horizon, in the years after the fit. */
    static List<List<Double>> ranks(LmmParameters truth, int histories, int firstYear, int years) {
        LiborMarketModel model = new LiborMarketModel();
        List<List<Double>> ranks = List.of(new ArrayList<>(), new ArrayList<>());
        int block = 0;
        for (List<DatedCurve> history : LmmHistories.generate(truth, years, histories)) {
            ModelFit fit = model.calibrate(history.subList(0, 12 * firstYear + 1), RatesSettings.DEFAULTS);
            for (int month = 12 * firstYear; month < 12 * years; month += 12) {
                ZeroCurve today = history.get(month).curve();
                RateDynamics dynamics = model.dynamics(fit, today);
                float[][][] moves = LmmDynamicsTest.simulate(dynamics, block++);
                for (Horizon horizon : Horizon.values()) {
                    int index = horizon == Horizon.ONE_MONTH ? 0 : 1;
                    double outcome =
                            history.get(month + horizon.months()).curve().zeroRate(TENOR) - today.zeroRate(TENOR);
                    int below = 0;
                    for (float move : moves[index][TENOR - 1]) {
                        below += move < outcome ? 1 : 0;
                    }
                    ranks.get(index).add((below + 0.5) / (Drivers.PATHS + 1));
                }
            }
        }
        return ranks;
    }

    @Test
    void onLongHistoriesOfItsOwnTheModelsBreachesComeAtTheirNominalRates() {
        for (List<Double> ranks : ranks(LmmHistories.parameters(0, 5, 0.15, 0.05, 0.1, 0.2), 100, 150, 190)) {
            for (double level : new double[] {0.005, 0.05, 0.15, 0.85, 0.95, 0.995}) {
                double share =
                        (double) ranks.stream().filter(rank -> rank < level).count() / ranks.size();

                assertThat(share)
                        .as("below the %s quantile", level)
                        .isCloseTo(level, within(3 * Math.sqrt(level * (1 - level) / ranks.size())));
            }
        }
    }
}
