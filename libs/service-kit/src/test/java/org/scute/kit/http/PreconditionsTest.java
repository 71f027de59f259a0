package org.scute.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreconditionsTest {
    private static final Map<String, Integer> READ = Map.of("target", 750);
    private static final Map<String, Integer> CHANGED = Map.of("target", 900);

    @Test
    void aWriteGoesOnlyOverWhatWasRead() {
        Preconditions unchanged = new Preconditions("\"other\", " + Preconditions.tag(READ), null);
        assertThat(Stream.of(READ, CHANGED, null).map(present -> status(unchanged, present)))
                .containsExactly(200, 412, 412);
    }

    @Test
    void aWriteOfSomethingNewReplacesNothingAndABareOneReplacesAnything() {
        assertThat(Stream.of(READ, null).map(present -> status(Preconditions.ONLY_IF_NEW, present)))
                .containsExactly(412, 200);
        assertThat(Stream.of(READ, null).map(present -> status(Preconditions.NONE, present)))
                .containsOnly(200);
    }

    private static int status(Preconditions demands, Object present) {
        try {
            demands.check(present);
            return 200;
        } catch (ProblemException refused) {
            return refused.problem().status();
        }
    }
}
