package dev.headroom.app.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
    private static final List<String> KEYS = List.of("seed", "rates.windowMonths", "streaming.kafka.");

    @Test
    void aVariableNamesItsKeyWithOrWithoutWordBreaks() {
        Map<String, String> expected = Map.of("rates.windowMonths", "18");
        assertThat(Environment.settings(Map.of("HEADROOM_RATES_WINDOW_MONTHS", "18", "PATH", "x"), KEYS))
                .isEqualTo(expected);
        assertThat(Environment.settings(Map.of("HEADROOM_RATES_WINDOWMONTHS", "18"), KEYS))
                .isEqualTo(expected);
    }

    @Test
    void kafkaPropertiesPassThrough() {
        assertThat(Environment.settings(Map.of("HEADROOM_STREAMING_KAFKA_SASL_MECHANISM", "PLAIN"), KEYS))
                .isEqualTo(Map.of("streaming.kafka.sasl.mechanism", "PLAIN"));
    }

    @Test
    void aMisspeltVariableIsRefusedButAStrangerIsNot() {
        assertThatThrownBy(() -> Environment.settings(Map.of("HEADROOM_RATES_WINDOW", "18"), KEYS))
                .hasMessageContaining("HEADROOM_RATES_WINDOW_MONTHS");
        assertThat(Environment.settings(Map.of("HEADROOM_SERVICE_HOST", "x"), KEYS))
                .isEmpty();
    }
}
