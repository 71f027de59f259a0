package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.kit.http.Caller;
import org.scute.kit.http.ProblemException;

/** A list of single fish names their samples, sites and seasons, so an embargo on their records covers it too. */
@Singleton
public class Embargoes {
    private final Register register;

    Embargoes(Register register) {
        this.register = register;
    }

    public void requireOpenBaseline(String id, Caller caller) {
        requireOpen(Destination.baseline(id), caller);
    }

    public void requireOpenArea(String area, Caller caller) {
        register.areaFiles(area).members().forEach(member -> requireOpen(Destination.area(member.area()), caller));
    }

    private void requireOpen(Destination of, Caller caller) {
        for (Holdings.Held file : register.holdings(of).submissions()) {
            if (file.kind() != Kind.HARVEST && caller.isKeptFrom(file.agency(), file.embargoUntil())) {
                throw new ProblemException(
                        403,
                        "Some of these fish are of the file %s, whose records are under embargo until %s. Ask %s for them."
                                .formatted(file.id(), file.embargoUntil(), file.agency()));
            }
        }
    }
}
