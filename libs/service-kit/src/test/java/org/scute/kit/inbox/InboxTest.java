package org.scute.kit.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scute.kit.db.TestDatabase.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scute.events.Topic;
import org.scute.kit.db.Sql;
import org.scute.kit.db.TestDatabase;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Envelope;
import org.scute.kit.refresh.RunningQueue;
import org.scute.kit.refresh.StandInJob;
import org.scute.kit.refresh.Subject;

class InboxTest {
    private static final Topic<Chunk> TOPIC = new Topic<>("rows", "rows.v1", Chunk.class, false);
    private static final int PARTS = 3;

    private Sql sql;
    private Inbox inbox;

    record Chunk(int revision, int part) {}

    @BeforeEach
    void open() throws Exception {
        sql = TestDatabase.fresh();
        inbox = new Inbox(sql, new RunningQueue(sql).knowing(StandInJob.idle("count", false)));
    }

    @Test
    void inAnyOrderAndHoweverOftenTheHighestWholeRevisionIsTheOneThatCounts() {
        for (int seed = 0; seed < 3; seed++) {
            List<Chunk> arriving = new ArrayList<>();
            for (int revision : new int[] {1, 2, 2, 3}) {
                arriving.addAll(whole(revision));
            }
            arriving.addAll(List.of(new Chunk(4, 0), new Chunk(4, 0), new Chunk(4, 2)));
            Collections.shuffle(arriving, new Random(seed));
            for (int i = 0; i < arriving.size(); i++) {
                accept("file" + seed, arriving.get(i));
                List<Chunk> expected = List.of();
                for (int revision = 1; revision <= 4; revision++) {
                    expected = arriving.subList(0, i + 1).containsAll(whole(revision)) ? whole(revision) : expected;
                }
                assertThat(inbox.chunks(TOPIC, "file" + seed)).isEqualTo(expected);
            }
        }
        assertThat(count(sql, "inbox_part where revision < 3")).isZero();
    }

    @Test
    void onlyANewWholeRevisionMakesStaleWhatItAndTheLastOneTouch() {
        whole(1).forEach(chunk -> accept("file", chunk));
        sql.update("delete from stale");
        whole(1).forEach(chunk -> accept("file", chunk));
        whole(2).subList(0, 2).forEach(chunk -> accept("file", chunk));
        assertThat(count(sql, "stale")).isZero();

        accept("file", new Chunk(2, 2));
        assertThat(sql.list("select subject from stale", row -> row.getString(1)))
                .containsExactlyInAnyOrder("river1", "river2");
    }

    @Test
    void aReaderThatIsOvertakenIsToldSo() {
        whole(1).forEach(chunk -> accept("file", chunk));
        assertThat(inbox.forEachChunk(TOPIC, "file", chunk -> {})).isTrue();
        assertThat(inbox.forEachChunk(TOPIC, "file", chunk -> accept("file", new Chunk(2, chunk.part()))))
                .isFalse();
    }

    @Test
    void chunksThatWereJustReadGiveWayToANewerRevision() {
        for (int revision : List.of(1, 2)) {
            whole(revision).forEach(chunk -> accept("file", chunk));
            List<Chunk> read = new ArrayList<>();
            inbox.forEachChunk(TOPIC, "file", read::add);
            assertThat(read).isEqualTo(whole(revision));
        }
    }

    private static List<Chunk> whole(int revision) {
        return List.of(new Chunk(revision, 0), new Chunk(revision, 1), new Chunk(revision, 2));
    }

    private void accept(String key, Chunk chunk) {
        inbox.accept(
                TOPIC,
                new Envelope(TOPIC.type(), key, chunk.revision(), chunk.part(), PARTS, null),
                List.of(new Subject("count", "river" + chunk.revision())),
                Json.bytes(chunk));
    }
}
