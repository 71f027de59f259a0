package org.scute.genetics.pipeline;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scute.events.Area;
import org.scute.events.Baseline;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.genetics.area.AreaRules;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.refresh.Subject;

/** The settings and live submissions that ingest has announced. */
@Singleton
class Register {
    private final Inbox inbox;

    Register(Inbox inbox) {
        this.inbox = inbox;
    }

    /** The label of a child area's settings. */
    static Subject childOf(String parent) {
        return new Subject("child-of", parent);
    }

    /** The label of the holdings of an area whose mixture uses a baseline. */
    static Subject readAgainst(String baseline) {
        return new Subject("read-against", baseline);
    }

    boolean hasPopulation(String id) {
        return inbox.has(Topics.POPULATIONS, id);
    }

    Area.AreaSettings area(String id) {
        return inbox.latest(Topics.AREAS, id).map(Area::settings).orElse(new Area.AreaSettings(null, null, null, null));
    }

    Baseline.BaselineSettings baseline(String id) {
        return inbox.latest(Topics.BASELINES, id)
                .map(Baseline::settings)
                .orElse(new Baseline.BaselineSettings(null, null));
    }

    List<String> children(String area) {
        return inbox.keysTouching(Topics.AREAS, childOf(area));
    }

    /** The area and those that pool it. Events that arrive out of order may make a loop for a moment. */
    Set<String> withAncestors(String area) {
        Set<String> line = new LinkedHashSet<>();
        String next = area;
        while (next != null && line.add(next)) {
            next = area(next).parent();
        }
        return line;
    }

    List<String> areasUsing(String baseline) {
        return inbox.keysTouching(Topics.HOLDINGS, readAgainst(baseline)).stream()
                .flatMap(key -> inbox.latest(Topics.HOLDINGS, key).stream())
                .map(holdings -> holdings.destination().id())
                .toList();
    }

    BaselineFiles baselineFiles(String id) {
        return new BaselineFiles(
                id,
                holdings(Destination.baseline(id)).idsOf(Kind.BASELINE),
                requireNonNullElse(baseline(id).populations(), Map.of()));
    }

    AreaFiles areaFiles(String area) {
        List<AreaFiles.MemberFiles> members = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(area));
        for (String child : children(area)) {
            addBranch(child, child, seen, members);
        }
        members.add(memberFiles(area, area));
        List<BaselineFiles> baselines = members.stream()
                .flatMap(member -> member.baselines().stream())
                .distinct()
                .map(this::baselineFiles)
                .toList();
        return new AreaFiles(
                area,
                AreaRules.of(area(area)),
                members,
                baselines,
                holdings(Destination.area(area)).idsOf(Kind.HARVEST));
    }

    private void addBranch(String area, String branch, Set<String> seen, List<AreaFiles.MemberFiles> members) {
        if (seen.add(area)) {
            children(area).forEach(child -> addBranch(child, branch, seen, members));
            AreaFiles.MemberFiles files = memberFiles(area, branch);
            if (!files.mixtures().isEmpty()) {
                members.add(files);
            }
        }
    }

    private AreaFiles.MemberFiles memberFiles(String area, String branch) {
        Holdings holdings = holdings(Destination.area(area));
        List<String> baselines = holdings.submissions().stream()
                .filter(held -> held.kind() == Kind.MIXTURE)
                .flatMap(held -> Stream.ofNullable(held.baseline()))
                .distinct()
                .toList();
        return new AreaFiles.MemberFiles(
                area, branch, holdings.idsOf(Kind.MIXTURE), holdings.idsOf(Kind.CAPTURES), baselines);
    }

    Holdings holdings(Destination destination) {
        return inbox.latest(Topics.HOLDINGS, destination.key()).orElse(new Holdings(destination, List.of()));
    }
}
