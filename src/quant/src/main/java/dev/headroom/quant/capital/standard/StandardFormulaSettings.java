package dev.headroom.quant.capital.standard;

import static dev.headroom.quant.BadInputException.require;

import java.util.List;

/**
 * The settings under {@code capital.standardFormula}. A table is given row by row; an empty one is the built-in table.
 *
 * @param shocks today's interest shocks: years, up in percent, down in percent
 * @param shocks2027 years, s up in percent, b up in basis points, s down in percent, b down in basis points
 * @param floor2027 the floor of a fallen rate: years, percent
 * @param fallCorrelation2027 between interest and spread risk when the fall sets the interest charge
 * @param spread for each duration bucket: its start in years, then a and b in percent for steps 0 to 5
 */
public record StandardFormulaSettings(
        List<Double> shocks,
        List<Double> shocks2027,
        List<Double> floor2027,
        double fallCorrelation2027,
        List<Double> spread) {
    public static final StandardFormulaSettings DEFAULTS =
            new StandardFormulaSettings(List.of(), List.of(), List.of(), 0.25, List.of());

    static final int SHOCK_COLUMNS = 3;
    static final int SHOCK_2027_COLUMNS = 5;
    static final int FLOOR_COLUMNS = 2;
    static final int SPREAD_COLUMNS = 13;

    public StandardFormulaSettings {
        shocks = checked("shocks", shocks, SHOCK_COLUMNS, true);
        shocks2027 = checked("shocks2027", shocks2027, SHOCK_2027_COLUMNS, true);
        floor2027 = checked("floor2027", floor2027, FLOOR_COLUMNS, false);
        spread = checked("spread", spread, SPREAD_COLUMNS, true);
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
