package dev.headroom.quant.backtest;

import java.util.List;

/**
 * How one method did on some forecasts.
 *
 * @param pinball the mean pinball loss, in the unit of what was forecast; for a level, as a share of that level
 */
public record Score(int forecasts, int above, int below, double pinball) {
    static Score of(List<Forecast> forecasts, Method method) {
        int above = 0;
        int below = 0;
        double pinball = 0;
        for (Forecast forecast : forecasts) {
            Band band = forecast.band(method);
            above += forecast.realised() > band.high() ? 1 : 0;
            below += forecast.realised() < band.low() ? 1 : 0;
            pinball += band.pinball(forecast.realised()) / (forecast.isLevel() ? forecast.current() : 1);
        }
        return new Score(forecasts.size(), above, below, pinball / forecasts.size());
    }
}
