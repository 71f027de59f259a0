package org.scute.ingest.kinds.detections;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.scute.ingest.records.Places;
import org.scute.numerics.Require;

/** A file's detections, each packed into one long, so that sorting orders them by transmitter, receiver and time. */
final class Heard implements AutoCloseable {
    private static final int TRANSMITTER_BITS = 16;
    private static final int RECEIVER_BITS = 15;

    /** The second; or, in a row that sums up a day, the day and then the count. */
    private static final int TIME_BITS = 33;

    private static final int COUNT_BITS = 17;

    /** About 5 km. A receiver is put back at its station more closely than this. */
    private static final double MOVED_DEGREES = 0.05;

    private static final Places.Point NOWHERE = new Places.Point(null, null);

    private final SortedLongs packed = new SortedLongs(1 << 20);
    private final Numbered<String> transmitters = new Numbered<>("transmitters", TRANSMITTER_BITS);
    private final Numbered<Detection.Receiver> receivers =
            new Numbered<>("pairs of a receiver and a station", RECEIVER_BITS);
    private final Map<String, Places.Point> places = new HashMap<>();
    private boolean anyMoved;

    Heard() throws IOException {}

    void add(Detection row) {
        long time = row.receiver().byDay()
                ? (row.second() / Detection.SECONDS_A_DAY) << COUNT_BITS | row.count()
                : row.second();
        long channel = transmitters.numberOf(row.transmitter()) << RECEIVER_BITS | receivers.numberOf(row.receiver());
        try {
            packed.add(channel << TIME_BITS | time);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        locate(row.receiver().station(), row.place());
    }

    /** By transmitter, then receiver, then time. Their places are left to {@link #placeOf}. */
    void inOrder(Consumer<Detection> action) throws IOException {
        packed.forEach(bits -> {
            Detection.Receiver receiver = receivers.all.get((int) lowest(bits >>> TIME_BITS, RECEIVER_BITS));
            long time = lowest(bits, TIME_BITS);
            action.accept(new Detection(
                    transmitters.all.get((int) (bits >>> (TIME_BITS + RECEIVER_BITS))),
                    receiver.byDay() ? (time >>> COUNT_BITS) * Detection.SECONDS_A_DAY : time,
                    receiver.byDay() ? (int) lowest(time, COUNT_BITS) : 1,
                    receiver,
                    NOWHERE));
        });
    }

    /** The first that the file gives; none for a station that moves. */
    Places.Point placeOf(String station) {
        return places.getOrDefault(station, NOWHERE);
    }

    boolean anyMoved() {
        return anyMoved;
    }

    private void locate(String station, Places.Point place) {
        if (place.latitude() == null || place.longitude() == null) {
            return;
        }
        Places.Point first = places.putIfAbsent(station, place);
        if (first != null
                && first.latitude() != null
                && first.longitude() != null
                && Math.max(
                                Math.abs(first.latitude() - place.latitude()),
                                Math.abs(first.longitude() - place.longitude()))
                        > MOVED_DEGREES) {
            places.put(station, NOWHERE);
            anyMoved = true;
        }
    }

    private static long lowest(long value, int bits) {
        return value & ((1L << bits) - 1);
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }

    /** Numbers things in the order in which they first come. */
    private static final class Numbered<T> {
        private final Map<T, Integer> numbers = new HashMap<>();
        private final List<T> all = new ArrayList<>();
        private final String what;
        private final int bits;

        Numbered(String what, int bits) {
            this.what = what;
            this.bits = bits;
        }

        long numberOf(T thing) {
            return numbers.computeIfAbsent(thing, added -> {
                Require.withinLimit("The number of " + what, all.size() + 1L, 1L << bits);
                all.add(added);
                return all.size() - 1;
            });
        }
    }
}
