package org.scute.kit.inbox;

import static java.time.Duration.ofSeconds;
import static java.time.Instant.ofEpochSecond;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class LagHistoryTest {
    @Test
    void theOldestUnreadEventIsDatedByItsFirstSightingAndAReaderThatMovesIsNotStandingStill() {
        TopicPartition partition = new TopicPartition("rows", 0);
        LagHistory history = new LagHistory();
        history.note(partition, 0, 5, ofEpochSecond(0));
        history.note(partition, 0, 8, ofEpochSecond(10));
        assertThat(history.at(ofEpochSecond(20))).isEqualTo(new Unread.Lag(8, ofSeconds(20), ofSeconds(20)));

        history.note(partition, 4, 8, ofEpochSecond(25));
        assertThat(history.at(ofEpochSecond(30))).isEqualTo(new Unread.Lag(4, ofSeconds(30), ofSeconds(5)));
        history.note(partition, 5, 8, ofEpochSecond(35));
        assertThat(history.at(ofEpochSecond(40))).isEqualTo(new Unread.Lag(3, ofSeconds(30), ofSeconds(5)));
        history.note(partition, 8, 8, ofEpochSecond(45));
        assertThat(history.at(ofEpochSecond(50))).isEqualTo(Unread.Lag.NONE);
    }

    @Test
    void anEventStoredHereIsReadThoughTheBrokerMissedItsAcknowledgement() {
        TopicPartition partition = new TopicPartition("rows", 0);
        LagHistory history = new LagHistory();
        history.noteStored(partition, 4);
        history.note(partition, 2, 5, ofEpochSecond(0));
        assertThat(history.at(ofEpochSecond(100))).isEqualTo(Unread.Lag.NONE);

        history.note(partition, 2, 7, ofEpochSecond(100));
        assertThat(history.at(ofEpochSecond(110))).isEqualTo(new Unread.Lag(2, ofSeconds(10), ofSeconds(10)));
    }
}
