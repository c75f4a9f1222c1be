package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Keys;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks of the numbers that an undertaking states. */
final class Stated {
    private static final double LARGEST = 1e18;

    private Stated() {}

    static void amount(String name, double amount) {
        BadInputException.require(
                amount >= 0 && amount < LARGEST, "%s is %s; give an amount of 0 or more", name, plain(amount));
    }

    static void signed(String name, double amount) {
        BadInputException.require(Math.abs(amount) < LARGEST, "%s is %s; give an amount", name, plain(amount));
    }

    static void share(String name, double share) {
        BadInputException.require(
                share >= 0 && share <= 1,
                "%s is %s; give a decimal from 0 to 1, such as 0.25 for 25%%",
                name,
                plain(share));
    }

    /** Amounts under some of the known names, in the order of the names. */
    static Map<String, Double> named(Map<String, Double> amounts, List<String> known) {
        amounts.forEach((name, amount) -> {
            Keys.requireKnown(name, known);
            amount(name, amount);
        });
        return Collections.unmodifiableMap(new TreeMap<>(amounts));
    }

    static Map<String, Double> zeros(List<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, name -> 0.0));
    }

    private static String plain(double number) {
        return Math.abs(number) < LARGEST
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }
}
