package dev.headroom.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final AtomicLong seconds = new AtomicLong();
    private final List<String> lines = new ArrayList<>();
    private final Progress progress = new Progress("Dates", 10, () -> seconds.get() * 1_000_000_000L, lines::add);

    @Test
    void quickWorkSaysNothing() {
        progress.stepTo(10);
        progress.close();
        assertThat(lines).isEmpty();
    }

    @Test
    void longWorkSaysWhatIsLeftAndThatItEnded() {
        seconds.set(3);
        progress.stepTo(2);
        seconds.set(4);
        progress.stepTo(10);
        progress.close();
        assertThat(lines)
                .containsExactly("Dates: 2 of 10 (20%) in 3 s, about 12 s left", "Dates: 10 of 10 (100%) in 4 s");
    }
}
