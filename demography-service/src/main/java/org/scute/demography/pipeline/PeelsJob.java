package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.assessment.Retrospective;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.refresh.Precedence;
import org.scute.kit.slow.SlowJob;

/** Sends projection the fits from which it makes a population's track record. */
@Singleton
class PeelsJob extends SlowJob {
    static final String NAME = "peels";

    private final FieldRecords records;
    private final VitalRatesPublisher publisher;
    private final Outbox outbox;
    private final Precedence precedence;

    PeelsJob(FieldRecords records, VitalRatesPublisher publisher, Outbox outbox, Precedence precedence) {
        this.precedence = precedence;
        this.records = records;
        this.publisher = publisher;
        this.outbox = outbox;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean patient() {
        return true;
    }

    @Override
    protected int cores() {
        return 1;
    }

    /** Where the records have moved on since the last vital rates, the next ones start this again. */
    @Override
    protected Runnable refreshSlowly(String id) {
        VitalRates rates = publisher.lastSent(id).orElse(null);
        if (rates == null || rates.fitted() == null) {
            return NOTHING_YET;
        }
        FieldData data = records.behind(rates).orElse(null);
        if (data == null) {
            return NOTHING_YET;
        }
        Fit fit = rates.fitted().fit();
        int lastSurvey = rates.fitted().lastSurvey();
        List<Fit.Year> surveyed =
                fit.adults().stream().filter(row -> row.year() <= lastSurvey).toList();
        List<Peels.Peel> peels = Retrospective.peels(data, rates.fitted(), precedence::giveWay).stream()
                .map(peel -> new Peels.Peel(peel.rates().withSeries(List.of()), peel.next()))
                .toList();
        return () -> outbox.publish(
                Topics.PEELS,
                id,
                peels.iterator(),
                rows -> new Peels(id, rates.submissions(), surveyed, fit.relative(), rows));
    }
}
