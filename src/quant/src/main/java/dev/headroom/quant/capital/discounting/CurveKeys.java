package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.settings.Spelling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user has set for one currency's curve, by key. */
record CurveKeys(Map<String, String> values) {
    private static final String WEIGHTS = "vaWeights.";

    private record Range(double least, double most, String example) {}

    private static final Range WEIGHT = new Range(0, 1, "0.2");
    private static final Map<String, Range> RANGES = Map.ofEntries(
            Map.entry("ufr", new Range(-0.02, 0.2, "0.033")),
            Map.entry("lastLiquidPoint", new Range(1, 100, "20")),
            Map.entry("convergence", new Range(5, 150, "40")),
            Map.entry("cra", new Range(0, 0.02, "0.001 for 10 bp")),
            Map.entry("va", new Range(-0.03, 0.03, "0.0023 for 23 bp")),
            Map.entry("va2027", new Range(-0.03, 0.03, "0.0023 for 23 bp")),
            Map.entry("alpha2027", new Range(0.01, 1, "0.11")),
            Map.entry("llfrTenors", new Range(1, 150, "[20y, 25y, 30y]")),
            Map.entry("llfrWeights", new Range(0, 100, "[0.33, 0.12, 0.48]")),
            Map.entry("vaTenor", new Range(0.5, 50, "7y")),
            Map.entry("cssr", new Range(0, 1, "0.8")));

    /** Refuses a key that there is not, or a value that is out of range. */
    static void check(String prefix, String key, String text) {
        Range range = key.startsWith(WEIGHTS) ? WEIGHT : RANGES.get(key);
        if (range == null) {
            List<String> known = Stream.concat(RANGES.keySet().stream().sorted(), Stream.of(WEIGHTS + "BBB"))
                    .toList();
            throw new BadInputException("unknown key '" + prefix + key + "'; did you mean '" + prefix
                    + Spelling.nearest(key, known) + "'?");
        } else if (key.startsWith(WEIGHTS)) {
            BadInputException.require(
                    Rating.SCALE.stream().anyMatch(rating -> key.equalsIgnoreCase(WEIGHTS + rating)),
                    "%s%s names no rating; give one of %s",
                    prefix,
                    key,
                    Rating.SCALE);
        }
        List<Double> numbers = parse(text);
        BadInputException.require(
                (numbers.size() == 1 || key.startsWith("llfr"))
                        && numbers.stream().allMatch(number -> number >= range.least() && number <= range.most()),
                "%s%s is '%s'; it must be from %s to %s, such as %s",
                prefix,
                key,
                text,
                range.least(),
                range.most(),
                range.example());
    }

    Optional<Double> number(String key) {
        return numbers(key).map(list -> list.get(0));
    }

    Optional<List<Double>> numbers(String key) {
        return Optional.ofNullable(values.get(key)).map(CurveKeys::parse);
    }

    Map<Rating, Double> vaWeights() {
        Map<Rating, Double> weights = new EnumMap<>(Rating.class);
        values.forEach((key, text) -> {
            if (key.startsWith(WEIGHTS)) {
                weights.put(
                        Labels.parse(Rating.class, key.substring(WEIGHTS.length())),
                        parse(text).get(0));
            }
        });
        return weights;
    }

    /** Numbers with commas between them; years may carry their unit. What is no number is NaN. */
    private static List<Double> parse(String text) {
        return Arrays.stream(text.strip().replaceAll("^\\[|]$", "").split(",", -1))
                .map(item -> item.strip().replaceFirst("[yY]$", ""))
                .map(item -> item.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        ? Double.parseDouble(item)
                        : Double.NaN)
                .toList();
    }
}
