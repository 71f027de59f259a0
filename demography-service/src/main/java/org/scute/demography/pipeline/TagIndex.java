package org.scute.demography.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.scute.demography.exchange.Links;
import org.scute.demography.exchange.Namesakes;
import org.scute.demography.exchange.TaggedFish;
import org.scute.events.Capture;
import org.scute.events.Destination;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;

/**
 * Every water's fish by tag. A water asks only for its own tags, and for a bounded number of rows of each, so its cost
 * does not grow with the number of waters.
 */
@Singleton
class TagIndex {
    private static final String NAMESAKES = """
            select mine.tag, theirs.water, theirs.fish from unnest(?) as mine (tag), lateral (
                select water, fish from tagged_fish where tag = mine.tag and water <> ? limit ?) as theirs""";

    private final Sql sql;

    TagIndex(Sql sql) {
        this.sql = sql;
    }

    /** @param added the rows to write, by tag, among them those of {@code removed} that have only changed */
    record Change(Destination water, List<String> removed, Map<String, String> added) {}

    Links linksOf(Destination water, List<Capture> captures) {
        List<String> tags =
                captures.stream().flatMap(row -> row.tags().stream()).distinct().toList();
        Map<String, List<Namesakes.Namesake>> byTag = new HashMap<>();
        sql.forEach(
                NAMESAKES,
                row -> byTag.computeIfAbsent(row.getString(1), tag -> new ArrayList<>())
                        .add(new Namesakes.Namesake(
                                TagsJob.water(row.getString(2)), Json.read(row.getString(3), TaggedFish.class))),
                tags,
                water.key(),
                Namesakes.MOST_WATERS + 1);
        return new Links(captures, new Namesakes(byTag));
    }

    /** What it takes to bring a water's rows up to its captures. */
    Change changeTo(Destination water, List<Capture> captures) {
        Map<String, String> added = new HashMap<>();
        for (TaggedFish fish : TaggedFish.of(captures)) {
            String json = new String(Json.bytes(fish), UTF_8);
            fish.tags().forEach(tag -> added.put(tag, json));
        }
        List<String> removed = new ArrayList<>();
        sql.forEach(
                "select tag, fish from tagged_fish where water = ?",
                row -> {
                    if (!added.remove(row.getString(1), row.getString(2))) {
                        removed.add(row.getString(1));
                    }
                },
                water.key());
        return new Change(water, removed, added);
    }

    /**
     * Runs in the caller's transaction. Changes take turns, so of two waters that gain a tag at once, the second sees the first.
     *
     * @return the waters whose links may now differ
     */
    List<Destination> apply(Change change) {
        Set<String> tags = new TreeSet<>(change.removed());
        tags.addAll(change.added().keySet());
        if (tags.isEmpty()) {
            return List.of();
        }
        String water = change.water().key();
        sql.lock("tagged fish");
        sql.update("delete from tagged_fish where water = ? and tag = any(?)", water, change.removed());
        sql.update(
                "insert into tagged_fish select tag, ?, fish from unnest(?, ?) as fresh (tag, fish)",
                water,
                change.added().keySet(),
                change.added().values());
        return touched(water, tags).stream().map(TagsJob::water).toList();
    }

    /** A tag that is common with or without this water changes no other's links. Its own may have been read too early. */
    private Set<String> touched(String water, Collection<String> tags) {
        int alwaysCommon = Namesakes.MOST_WATERS + 2;
        Map<String, List<String>> others = new HashMap<>();
        sql.forEach(
                NAMESAKES,
                row -> others.computeIfAbsent(row.getString(1), tag -> new ArrayList<>())
                        .add(row.getString(2)),
                tags,
                water,
                alwaysCommon);
        Set<String> touched = new TreeSet<>(others.isEmpty() ? List.of() : List.of(water));
        others.values().stream().filter(waters -> waters.size() < alwaysCommon).forEach(touched::addAll);
        return touched;
    }
}
