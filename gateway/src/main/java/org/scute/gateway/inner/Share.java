package org.scute.gateway.inner;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.scute.kit.http.ProblemException;

/**
 * Each sender's share of something that all need. So many of its requests are at work at once, some more wait their turn, and
 * the next gets 429. So one sender's flood holds up only itself.
 */
public final class Share {
    private final String what;
    private final int atOnce;
    private final int waiting;
    private final int ofAllSenders;
    private final List<Place> places = new ArrayList<>();

    /** @param what a plural, such as "analyses" */
    public Share(String what, int atOnce, int waiting, int ofAllSenders) {
        this.what = what;
        this.atOnce = atOnce;
        this.waiting = waiting;
        this.ofAllSenders = ofAllSenders;
    }

    /** The place must be closed. */
    public synchronized Place enter(String sender) {
        if (of(sender).count() >= atOnce + waiting) {
            throw new ProblemException(
                    429,
                    "This token has %s %s under way or waiting, which is its share. Let some end, and try again."
                            .formatted(atOnce + waiting, what));
        }
        if (places.size() >= ofAllSenders) {
            throw new ProblemException(
                    429,
                    "%s %s are under way or waiting already. Try again in a few seconds."
                            .formatted(ofAllSenders, what));
        }
        var place = new Place(sender);
        places.add(place);
        return place;
    }

    private Stream<Place> of(String sender) {
        return places.stream().filter(place -> place.sender.equals(sender));
    }

    /** Changes the line, and then tells those at its head. Those are outside the lock, since their work goes on from there. */
    private void move(String sender, Runnable change) {
        List<Place> head;
        synchronized (this) {
            change.run();
            head = of(sender).filter(place -> place.ready).limit(atOnce).toList();
        }
        head.forEach(place -> place.turn.complete(true));
    }

    /** One request's place in its sender's line. */
    public final class Place implements AutoCloseable {
        private final String sender;
        private final CompletableFuture<Boolean> turn = new CompletableFuture<>();
        private boolean ready;

        private Place(String sender) {
            this.sender = sender;
        }

        /** Goes to the end of the line. Until now it only counted, and held up none of the others. */
        public CompletableFuture<Boolean> turn() {
            move(sender, () -> {
                ready = places.remove(this) && places.add(this);
            });
            return turn;
        }

        @Override
        public void close() {
            move(sender, () -> places.remove(this));
        }
    }
}
