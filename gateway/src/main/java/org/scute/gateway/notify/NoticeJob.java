package org.scute.gateway.notify;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.events.ResultChanged;
import org.scute.events.Topics;
import org.scute.gateway.results.Headlines;
import org.scute.gateway.results.RestingResults;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.refresh.RefreshJob;

/** Turns a changed result into a notice on the event stream. */
@Singleton
class NoticeJob implements RefreshJob {
    static final String NAME = "notice";

    private final Inbox inbox;
    private final EventStream stream;
    private final Headlines headlines;
    private final DepartureWatch departures;

    NoticeJob(Inbox inbox, EventStream stream, Headlines headlines, DepartureWatch departures) {
        this.departures = departures;
        this.headlines = headlines;
        this.inbox = inbox;
        this.stream = stream;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Runnable refresh(String key) {
        ResultChanged result = inbox.latest(Topics.RESULTS, key).orElseThrow();
        return () -> {
            if (result.refusedAfterVersion() != null) {
                headlines.drop(result.subject(), result.refusedAfterVersion());
            }
            if (result.kind().equals("forecast")) {
                departures.forecastChanged(result.subject());
            } else if (result.kind().equals("run-summary")) {
                // Its subject is the population and the run's name, with a slash.
                String population = result.subject().replaceFirst("/.*", "");
                departures.forecastChanged(population);
                stream.add(new EventStream.Notice(
                        "run", population, List.of(), "/api/v1/populations/" + population + "/runs"));
            }
            RestingResults.link(result.kind(), result.subject())
                    .ifPresent(link -> stream.add(new EventStream.Notice(
                            result.kind(), result.subject(), result.submissions(), link.href())));
        };
    }
}
