package org.scute.gateway.web.population;

import java.util.List;
import org.scute.events.Destination;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Finding;

/** The waters with which a population shares fish. */
record Exchange(List<SharedWater> waters, List<Finding> findings) {
    private static final String ID = "exchange";
    private static final String TITLE = "Fish shared with other waters";

    record SharedWater(Destination water, int fish, int markedHere, int markedThere, int inOneYear, int notLinked) {}

    static List<Section> sections(Subject subject) {
        return subject.visit()
                .services()
                .ask(subject.path() + "/exchange", Exchange.class)
                .sections(ID, TITLE, found -> List.of(found.section()));
    }

    private Section section() {
        if (waters.isEmpty() && findings.isEmpty()) {
            return Section.of(
                    ID, TITLE, Text.absent("No other population or area has caught a fish with one of these tags."));
        }
        return Section.of(
                ID,
                TITLE,
                Table.of(
                                "Tagged fish that were met here and elsewhere",
                                List.of(
                                        "Water",
                                        "Met in both",
                                        "Marked here, met there",
                                        "Marked there, met here",
                                        "In both in one year",
                                        "Not linked"),
                                waters,
                                each -> Table.row(
                                        named(each.water()),
                                        Words.count(each.fish()),
                                        Words.count(each.markedHere()),
                                        Words.count(each.markedThere()),
                                        Words.count(each.inOneYear()),
                                        Words.count(each.notLinked())))
                        .explained(
                                "These are fish, and not rates of movement: a water that is netted harder meets more of them. A tag is not linked where it may be on two fish."),
                Notes.plain("What this means", Finding.messages(findings)));
    }

    private static Object named(Destination water) {
        return water.type() == Destination.Type.POPULATION
                ? Link.to(water.id(), Services.path("/populations/%s/estimates", water.id()) + "#" + ID)
                : water.id() + " (area)";
    }
}
