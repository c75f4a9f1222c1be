package dev.headroom.quant.revaluation;

import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The change in net assets on each path up to a horizon, in the reporting currency and discounted to today, in parts
 * that add up to it.
 */
public final class Gains {
    /** The risk of moves between ratings and of default, which no factor has to itself. */
    public static final String MIGRATION = "migration";

    private final int paths;
    private final Map<String, Part> byRisk = new LinkedHashMap<>();
    private final float[] interaction;
    private double spreadIncome;

    /** What is gained if one risk alone moves. */
    public static final class Part {
        private final float[] byPath;
        private double carry;

        private Part(int paths) {
            byPath = new float[paths];
        }

        public float[] byPath() {
            return byPath;
        }

        /** What time alone adds, as moving along a curve does. It is the same on every path. */
        public double carry() {
            return carry;
        }

        void addCarry(double amount) {
            carry += amount;
        }
    }

    Gains(int paths) {
        this.paths = paths;
        interaction = new float[paths];
    }

    /** The parts by the name of their risk, in an order that depends on the positions alone. */
    public Map<String, Part> byRisk() {
        return byRisk;
    }

    /** What comes only from several risks moving together. */
    public float[] interaction() {
        return interaction;
    }

    /** From earning today's spreads. It is the same on every path. */
    public double spreadIncome() {
        return spreadIncome;
    }

    /** The loss on each path. */
    public double[] losses() {
        double certain = 0;
        for (Part part : byRisk.values()) {
            certain += part.carry;
        }
        double[] totals = new double[paths];
        Arrays.fill(totals, certain + spreadIncome);
        for (Part part : byRisk.values()) {
            for (int path = 0; path < paths; path++) {
                totals[path] += part.byPath[path];
            }
        }
        for (int path = 0; path < paths; path++) {
            totals[path] = 0 - (totals[path] + interaction[path]);
        }
        return totals;
    }

    Part of(String risk) {
        return byRisk.computeIfAbsent(risk, key -> new Part(paths));
    }

    void addSpreadIncome(double amount) {
        spreadIncome += amount;
    }

    /** Adds other gains, converted at a fixed rate. */
    void add(Gains others, double rate) {
        others.byRisk.forEach((risk, part) -> {
            Floats.addScaled((float) rate, part.byPath, of(risk).byPath);
            of(risk).carry += rate * part.carry;
        });
        Floats.addScaled((float) rate, others.interaction, interaction);
        spreadIncome += rate * others.spreadIncome;
    }
}
