package dev.headroom.quant.capital.standard;

import static dev.headroom.quant.BadInputException.require;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code capital.standardFormula}. A table is given row by row; an empty one is the built-in table.
 *
 * @param shocks today's interest shocks: years, up in percent, down in percent
 * @param shocks2027 years, s up in percent, b up in basis points, s down in percent, b down in basis points
 * @param floor2027 the floor of a fallen rate: years, percent
 * @param fallCorrelation2027 between interest and spread risk when the fall sets the interest charge
 * @param spread for each duration bucket: its start in years, then a and b in percent for steps 0 to 5
 * @param symmetricAdjustment of equity shocks, as a decimal, before its corridor
 * @param symmetricAdjustmentIndex an equity series of the reporting currency to compute it from instead
 * @param figures replace single figures of the regulation, by name, under both sets of rules
 * @param figures2027 replace them from 2027 alone
 */
public record StandardFormulaSettings(
        List<Double> shocks,
        List<Double> shocks2027,
        List<Double> floor2027,
        double fallCorrelation2027,
        List<Double> spread,
        @Nullable Double symmetricAdjustment,
        @Nullable String symmetricAdjustmentIndex,
        Map<String, String> figures,
        Map<String, String> figures2027) {
    public static final StandardFormulaSettings DEFAULTS = new StandardFormulaSettings(
            List.of(), List.of(), List.of(), 0.25, List.of(), null, null, Map.of(), Map.of());

    static final int SHOCK_COLUMNS = 3;
    static final int SHOCK_2027_COLUMNS = 5;
    static final int FLOOR_COLUMNS = 2;
    static final int SPREAD_COLUMNS = 13;

    public StandardFormulaSettings {
        shocks = checked("shocks", shocks, SHOCK_COLUMNS, true);
        shocks2027 = checked("shocks2027", shocks2027, SHOCK_2027_COLUMNS, true);
        floor2027 = checked("floor2027", floor2027, FLOOR_COLUMNS, false);
        spread = checked("spread", spread, SPREAD_COLUMNS, true);
        figures = RegulationFigures.checked("capital.standardFormula.figures", figures);
        figures2027 = RegulationFigures.checked("capital.standardFormula.figures2027", figures2027);
        symmetricAdjustmentIndex = symmetricAdjustmentIndex == null || symmetricAdjustmentIndex.isBlank()
                ? null
                : symmetricAdjustmentIndex;
        require(
                symmetricAdjustment == null || Math.abs(symmetricAdjustment) <= 0.5,
                "capital.standardFormula.symmetricAdjustment is %s; it must be a decimal from -0.5 to 0.5, such as 0.0286",
                String.valueOf(symmetricAdjustment));
        require(
                fallCorrelation2027 >= 0 && fallCorrelation2027 <= 1,
                "capital.standardFormula.fallCorrelation2027 must be from 0 to 1");
    }

    private static List<Double> checked(String name, List<Double> cells, int columns, boolean stresses) {
        String key = "capital.standardFormula." + name;
        require(cells.size() % columns == 0, "%s has %d numbers; each row needs %d", key, cells.size(), columns);
        double largest = 0;
        for (int i = 0; i < cells.size(); i++) {
            double cell = cells.get(i);
            int row = i / columns + 1;
            if (i % columns == 0) {
                require(i == 0 ? cell >= 0 : cell > cells.get(i - columns), "%s, row %d: years must rise", key, row);
            } else {
                require(
                        stresses ? cell >= 0 && cell <= 1000 : Math.abs(cell) <= 10,
                        "%s, row %d: %s is not from %s",
                        key,
                        row,
                        cell,
                        stresses ? "0 to 1000" : "-10 to 10 percent");
                largest = Math.max(largest, cell);
            }
        }
        require(
                !stresses || largest == 0 || largest > 1,
                "%s has no number above 1; give percent and basis points, not decimals",
                key);
        return List.copyOf(cells);
    }
}
