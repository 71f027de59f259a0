package org.scute.river.observation.capture;

import static java.util.Objects.requireNonNull;
import static org.scute.river.observation.capture.Passage.LANES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.capture.NextCapture.Move;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.Survey;

/**
 * For one sex, the entries whose product is the chance of a history. Each has a value for each catchability, and is
 * recorded when first asked for.
 */
final class CaptureTables {
    private enum Table {
        NEWCOMER,
        KEEPS_TAG,
        VISITOR,
        UNTAGGED,
        DAYS,
        CAUGHT_ON_DAYS,
        ODDS,
        MET,
        NEVER_AGAIN,
        NEVER_AFTER_TAGGING,
        CERTAIN
    }

    private record Key(Table table, int season, int sizeClass, int detail) {}

    private final Map<Key, Var[]> entries = new HashMap<>();
    /** By the last season in which a fish can be heard. */
    private final Map<Integer, Following> following = new TreeMap<>();

    private final Survey survey;
    private final Tape tape;
    private final Sampling sampling;
    private final Marks marks;
    private final int sex;

    CaptureTables(River river, Sampling sampling, Marks marks, int sex) {
        this.sampling = sampling;
        this.marks = marks;
        this.sex = sex;
        survey = river.survey();
        tape = river.unknown().tape();
        neededMoves().forEach((until, needed) -> {
            Var[][][] unnoticed = marks.lanes(c -> (t, j) -> heard(t, until)
                    ? marks.missed[c][t][j].times(sampling.hearing()[t].complement())
                    : marks.missed[c][t][j]);
            List<Var> inputs = Passage.inputs(
                    marks.staying, marks.rising, river.presence().get(sex).returning(), unnoticed);
            following.put(until, new Following(tape, marks.passage, inputs, needed));
        });
    }

    /** Whether a fish that is present in a season could be heard. */
    private boolean heard(int t, int audibleUntil) {
        return t <= audibleUntil && survey.listening().get(t);
    }

    private Map<Integer, List<Move>> neededMoves() {
        Map<Integer, List<Move>> needed = new TreeMap<>();
        for (Survey.Group group : survey.histories()) {
            List<Encounter> encounters = group.history().encounters();
            for (int i = 0; i < encounters.size() && group.history().mayBe(sex); i++) {
                List<Move> moves = needed.computeIfAbsent(encounters.get(i).audibleUntil(), any -> new ArrayList<>());
                if (i + 1 < encounters.size()) {
                    moves.addAll(movesBetween(encounters.get(i), encounters.get(i + 1)));
                }
            }
        }
        return needed;
    }

    /** Every way from one encounter's classes to the next's, at no more than a class a year. */
    static List<Move> movesBetween(Encounter from, Encounter to) {
        List<Move> ways = new ArrayList<>(1);
        for (int j = from.smallest(); j <= from.largest(); j++) {
            for (int k = Math.max(j, to.smallest());
                    k <= Math.min(to.largest(), j + to.season() - from.season());
                    k++) {
                ways.add(new Move(from.season(), j, to.season(), k));
            }
        }
        return ways;
    }

    /** The expected fish of the river's own that are first tagged, or killed unmarked, in a season and class. */
    Var[] newcomers(int t, int j) {
        return entry(Table.NEWCOMER, t, j, 0, c -> marks.newcomers(t, j, c));
    }

    /** Those of them that do not shed the new tag. */
    Var[] newcomersKeepingTags(int t, int j) {
        return entry(
                Table.KEEPS_TAG,
                t,
                j,
                0,
                c -> newcomers(t, j)[c].times(sampling.earlyLoss().complement()));
    }

    /** The same as the newcomers, for visitors. */
    Var[] visitors(int t, int j) {
        return entry(Table.VISITOR, t, j, 0, c -> marks.visitors(t, j, c));
    }

    /** The expected captures of unmarked fish that are let go unmarked, until each is tagged. */
    Var[] untagged(int t, int j) {
        return entry(Table.UNTAGGED, t, j, 0, c -> newlyMarked(t, j, c).times(1 / sampling.taggedShare()[t][j] - 1));
    }

    /** The expected captures of unmarked fish, whatever was done with them. */
    Var firstCaptures(int t, int j) {
        return Grid.sum(0, LANES, c -> newlyMarked(t, j, c)).times(1 / sampling.taggedShare()[t][j]);
    }

    private Var newlyMarked(int t, int j, int c) {
        return survey.classes().adult(j) ? newcomers(t, j)[c].plus(visitors(t, j)[c]) : newcomers(t, j)[c];
    }

    Var[] move(Encounter from, Move move) {
        return requireNonNull(following.get(from.audibleUntil())).move(move);
    }

    /** The chance that a fish which is present, in a class, is met as it was. */
    Var[] met(Encounter before, Encounter now, int j) {
        int t = now.season();
        if (!heard(t, before.audibleUntil())) {
            return caughtOn(t, j, now.days());
        }
        Var hearing = now.met() == History.Met.CAUGHT ? sampling.hearing()[t].complement() : sampling.hearing()[t];
        int detail = now.days() * History.Met.values().length + now.met().ordinal();
        return entry(
                Table.MET,
                t,
                j,
                detail,
                c -> hearing.times(
                        now.met() == History.Met.HEARD
                                ? marks.caught[c][t][j].complement()
                                : caughtOn(t, j, now.days())[c]));
    }

    /** The chance that a fish which is present is caught, and on that many days. */
    private Var[] caughtOn(int t, int j, int days) {
        return entry(Table.CAUGHT_ON_DAYS, t, j, days, c -> marks.caught[c][t][j].times(days(t, j, days)[c]));
    }

    /** Given a capture, the chance of captures on that many of the season's days: a binomial without its zero. */
    Var[] days(int t, int j, int days) {
        int netted = survey.days().get(t);
        if (days == 0 || netted == 1) {
            return certain();
        }
        Var again = sampling.repeats().again()[t];
        Var[] odds = entry(
                Table.ODDS,
                t,
                j,
                0,
                c -> marks.minusHazard[c][t][j]
                        .times(again)
                        .times(-1.0 / netted)
                        .expm1());
        return entry(
                Table.DAYS,
                t,
                j,
                days,
                c -> days == 1
                        ? odds[c].times(netted)
                                .over(marks.minusHazard[c][t][j]
                                        .times(again)
                                        .negated()
                                        .expm1())
                        : days(t, j, days - 1)[c].times(odds[c]).times((netted - days + 1.0) / days));
    }

    Var[] neverAgain(Encounter last, int j) {
        Following tables = requireNonNull(following.get(last.audibleUntil()));
        return entry(
                Table.NEVER_AGAIN, last.season(), j, last.audibleUntil(), c -> tables.neverAgain(last.season(), j, c));
    }

    /** A newly tagged fish may also be lost by shedding its tag. */
    Var[] neverAfterTagging(Encounter only, int j) {
        Var shed = sampling.earlyLoss();
        return entry(
                Table.NEVER_AFTER_TAGGING,
                only.season(),
                j,
                only.audibleUntil(),
                c -> neverAgain(only, j)[c].times(shed.complement()).plus(shed));
    }

    Var[] certain() {
        return entry(Table.CERTAIN, 0, 0, 0, c -> tape.constant(1));
    }

    private Var[] entry(Table table, int t, int j, int detail, IntFunction<Var> lane) {
        var key = new Key(table, t, j, detail);
        Var[] entry = entries.get(key);
        if (entry == null) {
            entry = Grid.row(LANES, lane);
            entries.put(key, entry);
        }
        return entry;
    }
}
