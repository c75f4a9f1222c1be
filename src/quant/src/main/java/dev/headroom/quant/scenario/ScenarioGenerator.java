package dev.headroom.quant.scenario;

import dev.headroom.quant.calibration.ModelParameters;
import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.model.Drivers;
import dev.headroom.quant.rates.RateDynamics;
import dev.headroom.quant.settings.Settings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The real-world scenarios of one run. Blocks can be generated in any order, on any thread. */
public final class ScenarioGenerator {
    private final Settings settings;
    private final double correlation;
    private final RateDynamics rates;
    private final @Nullable CreditDynamics credit;

    public ScenarioGenerator(ModelParameters parameters) {
        settings = parameters.typedSettings();
        correlation = parameters.rateCreditCorrelation();
        rates = parameters.rateDynamics();
        credit = parameters.creditDynamics().orElse(null);
    }

    public int blocks() {
        return ScenarioBlock.count(settings.scenarios());
    }

    /** The size of one block's arrays. */
    public int bytesPerBlock() {
        return 2 * (rates.tenors().length + creditFactors()) * Drivers.PATHS * Float.BYTES;
    }

    public ScenarioBlock block(int index) {
        Objects.checkIndex(index, blocks());
        RiskFactors oneMonth = allocate();
        RiskFactors oneYear = allocate();
        Drivers rateDrivers = Drivers.of(settings.seed(), "rates", index);
        rates.simulate(rateDrivers, oneMonth.rateMoves(), oneYear.rateMoves());
        if (credit != null) {
            Drivers drivers = Drivers.of(settings.seed(), "credit", index).correlatedWith(rateDrivers, correlation);
            credit.simulate(drivers, oneMonth.credit(), oneYear.credit());
        }
        int paths = Math.min(Drivers.PATHS, settings.scenarios() - index * Drivers.PATHS);
        return new ScenarioBlock(index, paths, oneMonth, oneYear);
    }

    private RiskFactors allocate() {
        return new RiskFactors(
                new float[rates.tenors().length][Drivers.PATHS], new float[creditFactors()][Drivers.PATHS]);
    }

    private int creditFactors() {
        return credit == null ? 0 : credit.factors().size();
    }
}
