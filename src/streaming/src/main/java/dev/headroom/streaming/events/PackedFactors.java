package dev.headroom.streaming.events;

import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A {@link FactorBlock} as it travels. The reporting currency's rates and credit have fields of their own.
 *
 * @param others the rows of every other factor, by its name
 */
@SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
public record PackedFactors(float[][] rateMoves, float[][] credit, Map<String, float[][]> others) {
    static PackedFactors of(FactorBlock block, String currency) {
        FactorId rates = FactorId.rates(currency);
        FactorId credit = FactorId.credit(currency);
        Map<String, float[][]> others = new TreeMap<>();
        block.byFactor().forEach((factor, rows) -> {
            if (!factor.equals(rates) && !factor.equals(credit)) {
                others.put(factor.toString(), rows);
            }
        });
        return new PackedFactors(block.rows(rates), block.rows(credit), others);
    }

    FactorBlock unpack(String currency) {
        SortedMap<FactorId, float[][]> rows = new TreeMap<>();
        rows.put(FactorId.rates(currency), rateMoves);
        if (credit.length > 0) {
            rows.put(FactorId.credit(currency), credit);
        }
        others.forEach((name, packed) -> rows.put(FactorId.parse(name), packed));
        return new FactorBlock(rows);
    }
}
