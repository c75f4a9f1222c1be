package dev.headroom.streaming.events;

import dev.headroom.quant.capital.Losses;
import dev.headroom.quant.capital.ValuedBlock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A {@link ValuedBlock} as it travels. Three risks have fields of their own, empty for a portfolio without them.
 *
 * @param others the largest stand-alone losses of every other risk, by its name
 * @param weights of each array of losses that has any, by its field's name or its risk's
 */
@SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
public record PackedLosses(
        int index,
        int paths,
        float[] oneYear,
        float[] oneMonth,
        float[] rates,
        float[] spread,
        float[] migration,
        PackedFactors worst,
        Map<String, float[]> others,
        Map<String, float[]> weights) {
    private static final String ONE_YEAR = "oneYear";
    private static final String ONE_MONTH = "oneMonth";
    private static final List<String> NAMED = List.of(ONE_YEAR, ONE_MONTH, "rates", "spread", "migration");

    static PackedLosses of(ValuedBlock block, String currency) {
        Map<String, Losses> all = new TreeMap<>(block.standalone());
        all.put(ONE_YEAR, block.oneYear());
        all.put(ONE_MONTH, block.oneMonth());
        Map<String, float[]> others = new TreeMap<>();
        Map<String, float[]> weights = new TreeMap<>();
        all.forEach((name, losses) -> {
            others.put(name, losses.amounts());
            weights.put(name, losses.weights());
        });
        others.keySet().removeAll(NAMED);
        weights.values().removeIf(each -> each.length == 0);
        List<float[]> named = NAMED.stream()
                .map(name -> all.getOrDefault(name, Losses.NONE).amounts())
                .toList();
        return new PackedLosses(
                block.index(),
                block.paths(),
                named.get(0),
                named.get(1),
                named.get(2),
                named.get(3),
                named.get(4),
                PackedFactors.of(block.worst(), currency),
                others,
                weights);
    }

    ValuedBlock unpack(String currency) {
        Map<String, float[]> byRisk = new TreeMap<>(others);
        byRisk.putAll(Map.of("rates", rates, "spread", spread, "migration", migration));
        Map<String, Losses> standalone = new TreeMap<>();
        byRisk.forEach((risk, amounts) -> {
            if (amounts.length > 0) {
                standalone.put(risk, losses(risk, amounts));
            }
        });
        return new ValuedBlock(
                index,
                paths,
                losses(ONE_YEAR, oneYear),
                losses(ONE_MONTH, oneMonth),
                standalone,
                worst.unpack(currency));
    }

    private Losses losses(String name, float[] amounts) {
        return new Losses(amounts, weights.getOrDefault(name, Losses.NONE.weights()));
    }
}
