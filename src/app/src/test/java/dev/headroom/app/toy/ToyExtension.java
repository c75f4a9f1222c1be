package dev.headroom.app.toy;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.Extension;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A risk factor and an instrument that only test code knows: rainfall, and a contract that pays by it. */
public final class ToyExtension implements Extension {
    public static final PositionType RAIN_CONTRACT = new PositionType("rain-contract", false);

    /** ISO 4217 keeps this code for tests, so no other test's market gains the factor. */
    public static final String CURRENCY = "XTS";

    public static final FactorId RAINFALL = new FactorId(CURRENCY, "rainfall", "");
    public static final double VOLATILITY = 0.2;

    @Override
    public void register(Catalogue.Builder catalogue) {
        catalogue.add(FactorModel.class, new Rainfall());
        Pricers.register(catalogue, RAIN_CONTRACT, new RainPricer());
    }

    private static final class Rainfall implements FactorModel {
        @Override
        public String kind() {
            return RAINFALL.kind();
        }

        @Override
        public String risk() {
            return "weather";
        }

        @Override
        public Calibration calibrate(MarketHistory history, LocalDate asOf, Settings settings, NamedValues checkpoint) {
            ModelFit fit = new ModelFit(
                    "normal",
                    NamedValues.EMPTY.with("volatility", VOLATILITY),
                    NamedValues.EMPTY,
                    NamedValues.EMPTY,
                    List.of());
            return Calibration.of(
                    history.currency().equals(CURRENCY) ? List.of(FactorFit.of(RAINFALL, asOf, fit)) : List.of());
        }

        @Override
        public FactorDynamics dynamics(FactorFit fit, Settings settings) {
            return new RandomWalk(fit.fit().parameters().number("volatility"));
        }
    }

    private record RandomWalk(double volatility) implements FactorDynamics {
        @Override
        public int rows() {
            return 1;
        }

        @Override
        public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
            float monthly = (float) (volatility / Math.sqrt(Drivers.STEPS));
            Floats.scale(monthly, drivers.lead(0), oneMonth[0]);
            for (int month = 0; month < Drivers.STEPS; month++) {
                Floats.addScaled(monthly, drivers.lead(month), oneYear[0]);
            }
        }
    }

    private static final class RainPricer implements Pricer {
        @Override
        public Set<FactorId> factors(Position position, String reportingCurrency) {
            return Set.of(RAINFALL);
        }

        @Override
        public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
            return Pricer.each(positions, position -> new RainContract(position.notional()));
        }
    }

    /** Costs nothing, and pays its notional times the change in rainfall. */
    private record RainContract(double notional) implements FactorInstrument {
        @Override
        public List<FactorId> factors() {
            return List.of(RAINFALL);
        }

        @Override
        public double value() {
            return 0;
        }

        @Override
        public double valueUnder(MarketShock shock) {
            return 0;
        }

        @Override
        public void revalue(FactorPaths paths, double[] values) {
            float[][] moves = paths.moves(RAINFALL);
            Arrays.setAll(values, path -> moves == null ? 0 : notional * moves[0][path]);
        }
    }
}
