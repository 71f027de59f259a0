package org.scute.gateway.inner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShareTest {
    private final Share share = new Share("analyses", 2, 1, 5);

    @Test
    void aSenderWaitsBehindItselfAloneAndIsRefusedPastItsShare() {
        List<Share.Place> places =
                Stream.generate(() -> share.enter("north")).limit(3).toList();
        List<CompletableFuture<Boolean>> turns =
                places.stream().map(Share.Place::turn).toList();
        assertThat(turns).extracting(CompletableFuture::isDone).containsExactly(true, true, false);
        assertThatThrownBy(() -> share.enter("north")).hasMessageContaining("This token has 3 analyses");
        assertThat(share.enter("south").turn()).isDone();

        places.get(1).close();
        assertThat(turns.get(2)).isDone();
        assertThat(share.enter("north").turn()).isNotDone();
    }

    @Test
    void aRequestThatIsStillArrivingTakesNobodysTurn() {
        Share.Place slow = share.enter("north");
        assertThat(share.enter("north").turn()).isDone();
        assertThat(share.enter("north").turn()).isDone();
        assertThat(slow.turn()).isNotDone();
    }

    @Test
    void allSendersTogetherHaveALimit() {
        List.of("a", "b", "c", "d", "e").forEach(share::enter);
        assertThatThrownBy(() -> share.enter("f")).hasMessageStartingWith("5 analyses");
    }
}
