package org.scute.ingest.kinds.detections;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SortedLongsTest {
    @Property(seed = "37", tries = 40)
    void runsAreMergedInOrder(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        long[] values = random.longs(random.nextInt(20_000)).toArray();
        LongStream.Builder merged = LongStream.builder();
        try (SortedLongs sorted = new SortedLongs(100 + random.nextInt(10_000))) {
            for (long value : values) {
                sorted.add(value);
            }
            sorted.forEach(merged);
        }
        Arrays.sort(values);
        assertThat(merged.build().toArray()).isEqualTo(values);
    }
}
