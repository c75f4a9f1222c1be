package dev.headroom.streaming.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PartitionMergeTest {
    @Property(tries = 100, seed = "1")
    void aBurstInDateOrderIsRestoredWhateverItsPartitionsAndTimestamps(@ForAll long seed) {
        Random random = new Random(seed);
        int partitions = 1 + random.nextInt(6);
        PartitionMerge<Integer> merge = new PartitionMerge<>(partitions);
        long[] appendedMs = random.longs(partitions, 0, PartitionMerge.BURST_MS).toArray();
        for (int day = 0; day < 50; day++) {
            int partition = random.nextInt(partitions);
            merge.add(partition, new PartitionMerge.Item<>(day, appendedMs[partition], day, 0));
        }

        assertThat(merge.take(partition -> true, 0)).isSorted().hasSize(50);
    }

    @Test
    void aLaterCorrectionOfAnEarlierDateStaysLater() {
        PartitionMerge<String> merge = new PartitionMerge<>(2);
        merge.add(0, new PartitionMerge.Item<>("correction", 5000, 1, 0));
        merge.add(1, new PartitionMerge.Item<>("first", 0, 1, 0));
        merge.add(1, new PartitionMerge.Item<>("second", 0, 2, 0));

        assertThat(merge.take(partition -> true, 0)).containsExactly("first", "second", "correction");
    }

    @Test
    void aRecordWaitsForAPartitionThatIsBehindAndForTheRestOfItsBurst() {
        PartitionMerge<String> merge = new PartitionMerge<>(2);
        merge.add(0, new PartitionMerge.Item<>("live", 0, 2, 100));

        assertThat(merge.take(partition -> false, 200)).isEmpty();
        assertThat(merge.take(partition -> true, 99)).isEmpty();
        merge.add(1, new PartitionMerge.Item<>("history", 3, 1, 150));
        assertThat(merge.take(partition -> true, 200)).containsExactly("history", "live");
    }
}
