package dev.headroom.quant.capital.discounting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ultimate forward rates and last liquid points of EIOPA's monthly curves, from 2015 to June 2026. */
final class EiopaParameters {
    static final int LAST_YEAR = 2026;

    /** The years from whose January each of a row's ultimate forward rates holds. */
    private static final int[] YEARS = {2015, 2018, 2019, 2020, 2021, 2022, 2024, 2025};

    private static final double[] USUAL = {0.042, 0.0405, 0.039, 0.0375, 0.036, 0.0345, 0.033, 0.033};
    private static final Map<String, double[]> UNUSUAL = Map.of(
            "CHF", new double[] {0.032, 0.0305, 0.029, 0.0275, 0.026, 0.0245, 0.023, 0.023},
            "JPY", new double[] {0.032, 0.0335, 0.035, 0.035, 0.035, 0.035, 0.0335, 0.032},
            "HUF", new double[] {0.042, 0.0435, 0.045, 0.045, 0.045, 0.045, 0.0435, 0.042});

    private EiopaParameters() {}

    static Optional<Double> ufr(String currency, LocalDate date) {
        int column = (int) Math.max(
                Arrays.stream(YEARS).filter(year -> year <= date.getYear()).count() - 1, 0);
        return lastLiquidPoint(currency, date).map(known -> UNUSUAL.getOrDefault(currency, USUAL)[column]);
    }

    static Optional<Double> lastLiquidPoint(String currency, LocalDate date) {
        int year = date.getYear();
        double years = switch (currency) {
            case "NOK", "PLN", "RON", "SEK" -> 10;
            case "CZK", "HUF" -> 15;
            case "EUR", "DKK" -> 20;
            case "AUD", "JPY" -> 30;
            case "GBP" -> year == 2022 ? 30 : 50;
            case "USD" -> year < 2023 ? 50 : 30;
            case "CHF" -> year < 2022 ? 25 : year == 2022 ? 15 : 10;
            case "CAD" -> date.isBefore(LocalDate.of(2016, 12, 1)) ? 25 : 30;
            default -> 0;
        };
        return years > 0 ? Optional.of(years) : Optional.empty();
    }

    /** The years from the last liquid point until the forward rate is within 1 bp of the ultimate one. */
    static double convergence(String currency, double lastLiquidPoint) {
        return currency.equals("SEK") ? 10 : Math.max(40, 60 - lastLiquidPoint);
    }

    /** The speed of convergence from 2027. */
    static double alpha2027(String currency) {
        return currency.equals("SEK") ? 0.4 : 0.11;
    }

    /** The same while it is phased in, in equal yearly steps from 2027 to 2032. */
    static double phasedIn(double alpha, String currency, LocalDate date) {
        double first = currency.equals("SEK") ? 0.7 : 0.2;
        return first + (alpha - first) * Math.max(0, Math.min(date.getYear() - 2027, 5)) / 5;
    }

    static List<Double> llfrTenors(String currency) {
        return currency.equals("EUR") ? List.of(20.0, 25.0, 30.0, 40.0, 50.0) : List.of();
    }

    static List<Double> llfrWeights(String currency) {
        return currency.equals("EUR") ? List.of(0.33, 0.12, 0.48, 0.04, 0.03) : List.of();
    }
}
