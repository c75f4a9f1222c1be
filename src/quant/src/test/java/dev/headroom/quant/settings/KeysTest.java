package dev.headroom.quant.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.QuoteKind;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class KeysTest {
    public record Inner(double speed, @Nullable Double mean, int steps) {}

    public record Outer(
            QuoteKind kind, List<Double> weights, @Nullable Inner inner, Map<String, String> extra) {}

    private static final Outer DEFAULTS = new Outer(QuoteKind.SPREAD, List.of(), null, Map.of());

    @Test
    void readsEveryKindOfComponent() {
        Map<String, String> values = Map.of(
                "kind",
                "Par-Annual",
                "weights",
                "[1, 0.5]",
                "inner.speed",
                "2",
                "inner.steps",
                "1_000",
                "extra.a.b",
                "c");
        assertThat(Keys.apply(DEFAULTS, values))
                .isEqualTo(new Outer(
                        QuoteKind.PAR_ANNUAL, List.of(1.0, 0.5), new Inner(2, null, 1000), Map.of("a.b", "c")));
    }

    @Test
    void anUnknownKeySuggestsTheNearest() {
        assertThatThrownBy(() -> Settings.DEFAULTS.with("rates.modle", "lmm"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'rates.model'");
    }

    @Test
    void aGroupWithoutDefaultsMustBeGivenWhole() {
        assertThatThrownBy(() -> Keys.apply(DEFAULTS, Map.of("inner.speed", "2")))
                .hasMessageContaining("inner.steps is missing");
    }

    @Test
    void aBadValueNamesItsKey() {
        assertThatThrownBy(() -> Keys.apply(DEFAULTS, Map.of("weights", "1,NaN")))
                .hasMessageStartingWith("weights: 'NaN'");
    }

    @Property(seed = "1", tries = 200)
    void numbersComeBackToTheLastBit(@ForAll long bits) {
        double number = 0.1 + bits / 7e12;
        Outer outer = new Outer(QuoteKind.SPREAD, List.of(number), new Inner(-number, number / 3, 1), Map.of());
        assertThat(Keys.read(Outer.class, Keys.flatten(outer))).isEqualTo(outer);
    }
}
