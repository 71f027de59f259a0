package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.scute.events.FitSeries;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.inbox.Inbox;

/** Reads a population's latest vital rates, and puts back the series that travelled apart. */
@Singleton
class ReceivedRates {
    private final Inbox inbox;

    ReceivedRates(Inbox inbox) {
        this.inbox = inbox;
    }

    /** Empty until both the rates and their own series have come. */
    Optional<VitalRates> whole(String population) {
        return inbox.latest(Topics.VITAL_RATES, population)
                .flatMap(rates -> rates.seriesDigest() == null
                        ? Optional.of(rates)
                        : joined(rates, inbox.chunks(Topics.FIT_SERIES, population)));
    }

    static Optional<VitalRates> joined(VitalRates rates, List<FitSeries> chunks) {
        return chunks.isEmpty() || !chunks.get(0).digest().equals(rates.seriesDigest())
                ? Optional.empty()
                : Optional.of(rates.withSeries(
                        chunks.stream().flatMap(chunk -> chunk.rows().stream()).toList()));
    }
}
