package dev.headroom.streaming.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.Added;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Tenor;
import dev.headroom.streaming.avro.ValueSerde;
import dev.headroom.streaming.events.PortfolioEvent;
import java.time.LocalDate;
import java.util.List;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class StoreSerdeTest {
    public record Earlier(int dropped, NamedValues checkpoint) {}

    public record Later(NamedValues checkpoint, @Nullable String note, List<String> warnings) {}

    public record Text(String text) {}

    private static final NamedValues CHECKPOINT = NamedValues.EMPTY.with("intensity", new double[] {0.5, 2});

    @Test
    void aLaterVersionWithMoreFieldsReadsWhatAnEarlierOneStored() {
        byte[] stored = write(Earlier.class, new Earlier(7, CHECKPOINT));

        assertThat(read(Earlier.class, stored)).isEqualTo(new Earlier(7, CHECKPOINT));
        assertThat(read(Later.class, stored)).isEqualTo(new Later(CHECKPOINT, null, List.of()));
    }

    public record Renamed(int dropped, NamedValues checkpoint) {}

    public enum Colour {
        RED,
        BLUE
    }

    public record Inner(
            double amount, Colour colour, @Nullable Tenor tenor) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Grown(
            int dropped,
            @Added boolean flag,
            @Added long count,
            @Added float share,
            @Added String note,
            @Added LocalDate date,
            @Added double[] sums,
            @Added Inner inner) {}

    @Test
    void aStoredRecordCanGainAComponentOfAnyType() {
        assertThat(read(Grown.class, write(Earlier.class, new Earlier(7, CHECKPOINT))))
                .usingRecursiveComparison()
                .isEqualTo(
                        new Grown(7, false, 0, 0, "", LocalDate.EPOCH, new double[0], new Inner(0, Colour.RED, null)));
    }

    @Test
    void theNameOfAClassIsNoPartOfWhatIsStored() {
        assertThat(write(Renamed.class, new Renamed(7, CHECKPOINT)))
                .isEqualTo(write(Earlier.class, new Earlier(7, CHECKPOINT)));
    }

    public record OldPortfolioEvent(String id, String currency) {}

    @Test
    void aStoredRecordHasTheDefaultsOfItsPublishedSchema() {
        byte[] stored = write(OldPortfolioEvent.class, new OldPortfolioEvent("life", "EUR"));

        assertThat(read(PortfolioEvent.class, stored).parts()).isEqualTo(1);
    }

    @Test
    void stateThatCannotBeReadIsNotBlamedOnARecord() {
        byte[] stored = write(Earlier.class, new Earlier(7, CHECKPOINT));
        assertThatThrownBy(() -> read(Text.class, stored))
                .isInstanceOf(SerializationException.class)
                .hasNoCause();

        stored[0] = 2;
        assertThatThrownBy(() -> read(Earlier.class, stored)).hasMessageContaining("its format is unknown");
    }

    @Test
    void aValueThatTheBrokerWouldRefuseIsRefusedFirst() {
        assertThatThrownBy(() -> write(Text.class, new Text("x".repeat(ValueSerde.LARGEST_VALUE_BYTES))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("over the limit of 16,777,216");
    }

    private static <V> byte[] write(Class<V> type, V value) {
        return StoreSerde.of(type, () -> Integer.MAX_VALUE).serializer().serialize("store", value);
    }

    private static <V> V read(Class<V> type, byte[] bytes) {
        return StoreSerde.of(type, () -> Integer.MAX_VALUE).deserializer().deserialize("store", bytes);
    }
}
