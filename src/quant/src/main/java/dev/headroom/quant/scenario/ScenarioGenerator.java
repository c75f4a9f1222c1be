package dev.headroom.quant.scenario;

import dev.headroom.quant.dependence.JointDrivers;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The real-world scenarios of one run. Blocks can be generated in any order, on any thread. */
public final class ScenarioGenerator {
    private final int scenarios;
    private final boolean stratified;
    private final List<FactorId> factors;
    private final List<FactorDynamics> dynamics;
    private final JointDrivers drivers;

    /** Independent, equally likely scenarios. It refuses a run with a factor that could not be calibrated. */
    public ScenarioGenerator(ModelParameters parameters) {
        this(parameters, parameters.typedSettings(), false);
    }

    /** The scenarios behind a figure, drawn as {@code capital.sampling} says. Their weights must be heeded. */
    public static ScenarioGenerator forFigures(ModelParameters parameters) {
        Settings settings = parameters.typedSettings();
        return new ScenarioGenerator(
                parameters,
                settings,
                settings.section(SamplingSettings.class).sampling() == SamplingSettings.Sampling.STRATIFIED);
    }

    private ScenarioGenerator(ModelParameters parameters, Settings settings, boolean stratified) {
        this.stratified = stratified;
        List<FactorFit> fits = parameters.fits();
        fits.forEach(fit -> fit.fit().required());
        scenarios = settings.scenarios();
        factors = fits.stream().map(FactorFit::factor).toList();
        dynamics = fits.stream()
                .map(fit -> FactorModel.of(fit.factor()).dynamics(fit, settings))
                .toList();
        drivers = new JointDrivers(settings.seed(), parameters.currency(), factors, parameters.allCorrelations());
    }

    public int blocks() {
        return ScenarioBlock.count(scenarios);
    }

    /** The size of one block's arrays. */
    public int bytesPerBlock() {
        return (2 * dynamics.stream().mapToInt(FactorDynamics::rows).sum() + 1) * Drivers.PATHS * Float.BYTES;
    }

    public ScenarioBlock block(int index) {
        Objects.checkIndex(index, blocks());
        SortedMap<FactorId, float[][]> oneMonth = new TreeMap<>();
        SortedMap<FactorId, float[][]> oneYear = new TreeMap<>();
        int paths = Math.min(Drivers.PATHS, scenarios - index * Drivers.PATHS);
        JointDrivers.Weighted drawn = stratified
                ? drivers.stratified(index, paths)
                : new JointDrivers.Weighted(drivers.of(index, 1), new float[0]);
        for (int i = 0; i < factors.size(); i++) {
            float[][] month = new float[dynamics.get(i).rows()][Drivers.PATHS];
            float[][] year = new float[month.length][Drivers.PATHS];
            dynamics.get(i).simulate(drawn.drivers().get(i), month, year);
            oneMonth.put(factors.get(i), month);
            oneYear.put(factors.get(i), year);
        }
        return new ScenarioBlock(index, paths, new FactorBlock(oneMonth), new FactorBlock(oneYear), drawn.weights());
    }
}
