package dev.headroom.streaming.events;

import dev.headroom.quant.capital.ValuedBlock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A {@link ValuedBlock} as it travels. Three risks have fields of their own, empty for a portfolio without them.
 *
 * @param others the largest stand-alone losses of every other risk, by its name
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
        Map<String, float[]> others) {
    private static final List<String> NAMED = List.of("rates", "spread", "migration");

    static PackedLosses of(ValuedBlock block, String currency) {
        Map<String, float[]> others = new TreeMap<>(block.standalone());
        List<float[]> named = NAMED.stream()
                .map(risk -> others.getOrDefault(risk, new float[0]))
                .toList();
        others.keySet().removeAll(NAMED);
        return new PackedLosses(
                block.index(),
                block.paths(),
                block.oneYear(),
                block.oneMonth(),
                named.get(0),
                named.get(1),
                named.get(2),
                PackedFactors.of(block.worst(), currency),
                others);
    }

    ValuedBlock unpack(String currency) {
        Map<String, float[]> standalone = new TreeMap<>(others);
        List<float[]> named = List.of(rates, spread, migration);
        for (int i = 0; i < NAMED.size(); i++) {
            if (named.get(i).length > 0) {
                standalone.put(NAMED.get(i), named.get(i));
            }
        }
        return new ValuedBlock(index, paths, oneYear, oneMonth, standalone, worst.unpack(currency));
    }
}
