package dev.headroom.quant.capital.monitoring;

import static dev.headroom.quant.BadInputException.require;

import java.util.List;

/**
 * The settings under {@code capital}.
 *
 * @param rollingWindowDays the trailing window of the rolling figures, in calendar days
 */
public record MonitoringSettings(int rollingWindowDays, Limits limits) {
    public static final MonitoringSettings DEFAULTS = new MonitoringSettings(365, new Limits(List.of(1.5, 1.0), 0.25));

    public MonitoringSettings {
        require(
                rollingWindowDays >= 1 && rollingWindowDays <= 3660,
                "capital.rollingWindowDays must be from 1 to 3660");
    }

    /**
     * What raises an {@link Alert}, as decimals.
     *
     * @param solvencyRatio the levels below which the solvency ratio should not fall
     * @param scrRise the share by which the SCR may rise from one date to the next
     */
    public record Limits(List<Double> solvencyRatio, double scrRise) {
        public Limits {
            solvencyRatio = solvencyRatio.stream().distinct().toList();
            require(
                    solvencyRatio.stream().allMatch(level -> level > 0 && level < 50),
                    "capital.limits.solvencyRatio must be decimals above 0 and below 50, such as 1.5 for 150%%");
            require(
                    scrRise > 0 && scrRise < 10,
                    "capital.limits.scrRise must be a decimal above 0 and below 10, such as 0.25 for 25%%");
        }
    }
}
