package dev.headroom.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Property(tries = 50, seed = "1")
    void theResultsAreThoseOfAPlainLoop(@ForAll @IntRange(max = 1000) int count) {
        List<Integer> items = IntStream.range(0, count).boxed().toList();
        List<Integer> squares = items.stream().map(item -> item * item).toList();

        assertThat(Parallel.map(items, item -> item * item)).isEqualTo(squares);
        assertThat(Parallel.blocks(count, index -> index * index)).isEqualTo(squares);
    }

    @Test
    void theFirstPiecesFailureIsThrownEvenIfALaterOneFailsSooner() {
        assertThatThrownBy(() -> Parallel.blocks(10, index -> {
                    LockSupport.parkNanos(index == 0 ? 100_000_000 : 0);
                    throw new BadInputException("piece " + index);
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("piece 0");
    }
}
