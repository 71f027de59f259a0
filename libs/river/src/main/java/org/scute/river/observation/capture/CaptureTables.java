package org.scute.river.observation.capture;

import static java.util.Objects.requireNonNull;
import static org.scute.river.observation.capture.Passage.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Presence;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.observation.capture.NextCapture.Move;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.Survey;

/**
 * For one sex, the entries whose product is the chance of a history. Each has a value for each catchability, and is
 * recorded when first asked for.
 */
public final class CaptureTables {
    /** Keeps a capture possible, however far out of reach a search puts its class. */
    private static final double LEAST_HAZARD = 1e-7;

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

    private final River river;
    private final Survey survey;
    private final Tape tape;
    private final int sex;
    private final Passage passage;
    private final double[][] taggedShare;
    // By catchability, season and class.
    private final Var[][][] minusHazard = new Var[LANES][][];
    private final Var[][][] caught = new Var[LANES][][];
    private final Var[][][] tagged = new Var[LANES][][];
    // As its block gives them.
    private final Var[] unmarked;

    /** The same for all the fish, marked or not; null where the nets killed none. */
    private final Var @Nullable [] living;

    /** @param taggedShare by season and class, the share of unmarked captures that were tagged or killed */
    public CaptureTables(River river, int sex, double[][] taggedShare) {
        this.river = river;
        this.sex = sex;
        this.taggedShare = taggedShare;
        survey = river.survey();
        tape = river.priors().tape();
        Presence presence = river.presence().get(sex);
        passage = new Passage(survey.seasons(), survey.classes().count(), presence.mix().length);
        double[] netted = survey.caught();
        Var[][] usual = grid((t, j) ->
                river.nets().effort()[t].times(river.nets().reach()[sex][j]).plus(LEAST_HAZARD));
        Var[][][] missed = new Var[LANES][][];
        Var[][][] leftUnmarked = new Var[LANES][][];
        Var keepsNewTag = river.tags().earlyLoss().complement();
        for (int lane = 0; lane < LANES; lane++) {
            int c = lane;
            Var minusOwn = river.nets().catchability()[c].negated();
            minusHazard[c] = grid((t, j) -> usual[t][j].times(minusOwn));
            missed[c] = grid((t, j) -> netted[t] == 0 ? tape.constant(1) : minusHazard[c][t][j].exp());
            caught[c] = grid((t, j) -> missed[c][t][j].complement());
            tagged[c] = grid((t, j) -> taggedShare[t][j] == 1
                    ? caught[c][t][j]
                    : minusHazard[c][t][j].times(taggedShare[t][j]).expm1().negated());
            leftUnmarked[c] = grid((t, j) -> tagged[c][t][j].times(keepsNewTag).complement());
        }
        Stock stock = river.stock();
        Var loss = river.tags().yearlyLoss();
        Var keeps = loss.complement();
        Var[][] surviving = grid((t, j) -> stock.survival[t][sex][j].times(keeps));
        Var[][] rising = grid((t, j) -> surviving[t][j].times(river.rates().growth()[sex][j]));
        Var[][] staying = grid((t, j) -> surviving[t][j].minus(rising[t][j]));
        int cells = passage.cell(survey.seasons(), 0);
        neededMoves().forEach((until, needed) -> {
            Var[][][] unnoticed = new Var[LANES][][];
            Arrays.setAll(
                    unnoticed,
                    c -> grid((t, j) -> heard(t, until)
                            ? missed[c][t][j].times(river.hearing()[t].complement())
                            : missed[c][t][j]));
            following.put(
                    until,
                    new Following(
                            tape, passage, Passage.inputs(staying, rising, presence.returning(), unnoticed), needed));
        });
        // Every fish loses any tag that it has with the same chance, so that share of all rejoins the unmarked.
        List<Var> ofUnmarked = Passage.inputs(staying, rising, presence.returning(), leftUnmarked);
        ofUnmarked.addAll(Arrays.asList(presence.mix()));
        ofUnmarked.addAll(Grid.flat(
                grid((t, j) -> stock.arrivals[t][sex][j].times(keeps).plus(stock.joined[t][sex][j].times(loss)))));
        unmarked = tape.call(new Unmarked(passage), ofUnmarked, cells);
        double[][] deaths = survey.deaths();
        living = Arrays.stream(deaths).flatMapToDouble(Arrays::stream).sum() == 0 ? null : living(deaths);
    }

    /** The nets kill only fish that are present, and the easily caught most, so those are fewer afterwards than the stock's mix says. */
    private Var[] living(double[][] deaths) {
        double[][] first = survey.firstCaptures(any -> true);
        double[][] again = survey.recaptures();
        Var[][][] spared = new Var[LANES][][];
        Arrays.setAll(
                spared,
                c -> grid((t, j) -> {
                    boolean adult = survey.classes().adult(j);
                    double all = survey.ofStage(first[t], adult) + survey.ofStage(again[t], adult);
                    return caught[c][t][j]
                            .times(survey.ofStage(deaths[t], adult) / Math.max(1, all))
                            .complement();
                }));
        Stock stock = river.stock();
        Presence presence = river.presence().get(sex);
        Var[][] rising =
                grid((t, j) -> stock.survival[t][sex][j].times(river.rates().growth()[sex][j]));
        List<Var> inputs = Passage.inputs(
                grid((t, j) -> stock.survival[t][sex][j].minus(rising[t][j])), rising, presence.returning(), spared);
        inputs.addAll(Arrays.asList(presence.mix()));
        inputs.addAll(Grid.flat(grid((t, j) -> stock.arrivals[t][sex][j])));
        return tape.call(new Unmarked(passage), inputs, passage.cell(survey.seasons(), 0));
    }

    /** The river's own fish that are present, of one catchability. */
    private Var own(int t, int j, int c) {
        return living == null ? present(t, j).times(Nets.weight(c)) : living[passage.cell(t, j) + c];
    }

    private Var[][] grid(Grid.Cell cell) {
        return Grid.of(passage.seasons(), passage.classes(), cell);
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
    public static List<Move> movesBetween(Encounter from, Encounter to) {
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
    public Var[] newcomers(int t, int j) {
        return entry(Table.NEWCOMER, t, j, 0, c -> unmarked[passage.cell(t, j) + c].times(tagged[c][t][j]));
    }

    /** Those of them that do not shed the new tag. */
    public Var[] newcomersKeepingTags(int t, int j) {
        return entry(
                Table.KEEPS_TAG,
                t,
                j,
                0,
                c -> newcomers(t, j)[c].times(river.tags().earlyLoss().complement()));
    }

    /** The same for visitors, which are all adults. */
    public Var[] visitors(int t, int j) {
        Var visiting = present(t, j).times(river.visitorShare());
        return entry(Table.VISITOR, t, j, 0, c -> visiting.times(Nets.weight(c)).times(tagged[c][t][j]));
    }

    /** The expected captures of unmarked fish that are let go unmarked, until each is tagged. */
    public Var[] untagged(int t, int j) {
        return entry(Table.UNTAGGED, t, j, 0, c -> marks(t, j, c).times(1 / taggedShare[t][j] - 1));
    }

    /** The expected captures of unmarked fish, whatever was done with them. */
    public Var firstCaptures(int t, int j) {
        return Grid.sum(0, LANES, c -> marks(t, j, c)).times(1 / taggedShare[t][j]);
    }

    /** The expected fish caught that were tagged in an earlier season. */
    public Var recaptures(int t, int j) {
        return Grid.sum(
                0,
                LANES,
                c -> own(t, j, c).minus(unmarked[passage.cell(t, j) + c]).times(caught[c][t][j]));
    }

    /** What a season would catch with an earlier one's effort: all the fish, or those that bear tags. */
    public Var catchWithEffortOf(int earlier, int t, boolean taggedOnly) {
        return Grid.sum(
                0,
                passage.classes(),
                j -> Grid.sum(0, LANES, c -> {
                    Var own = own(t, j, c);
                    Var all = survey.classes().adult(j)
                            ? own.times(river.visitorShare().plus(1))
                            : own;
                    return (taggedOnly ? own.minus(unmarked[passage.cell(t, j) + c]) : all)
                            .times(caught[c][earlier][j]);
                }));
    }

    private Var marks(int t, int j, int c) {
        return survey.classes().adult(j) ? newcomers(t, j)[c].plus(visitors(t, j)[c]) : newcomers(t, j)[c];
    }

    private Var present(int t, int j) {
        return river.stock().joined[t][sex][j].times(river.presence().get(sex).mix()[0]);
    }

    /** The adults that bear tags once a season's netting is over. Those away are taken as marked in the share of those present. */
    public Var markedAdults(int t) {
        return Grid.sum(survey.classes().juveniles(), passage.classes(), j -> {
            Var left = Grid.sum(0, LANES, c -> unmarked[passage.cell(t, j) + c]);
            Var before = left.over(river.presence().get(sex).mix()[0]);
            return river.stock()
                    .joined[t][sex][j]
                    .minus(before)
                    .plus(Grid.sum(0, LANES, c -> newcomersKeepingTags(t, j)[c]));
        });
    }

    public Var[] move(Encounter from, Move move) {
        return requireNonNull(following.get(from.audibleUntil())).move(move);
    }

    /** The chance that a fish which is present, in a class, is met as it was. */
    public Var[] met(Encounter before, Encounter now, int j) {
        int t = now.season();
        if (!heard(t, before.audibleUntil())) {
            return caughtOn(t, j, now.days());
        }
        Var hearing = now.met() == History.Met.CAUGHT ? river.hearing()[t].complement() : river.hearing()[t];
        int detail = now.days() * History.Met.values().length + now.met().ordinal();
        return entry(
                Table.MET,
                t,
                j,
                detail,
                c -> hearing.times(
                        now.met() == History.Met.HEARD ? caught[c][t][j].complement() : caughtOn(t, j, now.days())[c]));
    }

    /** The chance that a fish which is present is caught, and on that many days. */
    private Var[] caughtOn(int t, int j, int days) {
        return entry(Table.CAUGHT_ON_DAYS, t, j, days, c -> caught[c][t][j].times(days(t, j, days)[c]));
    }

    /** Given a capture, the chance of captures on that many of the season's days: a binomial without its zero. */
    public Var[] days(int t, int j, int days) {
        int netted = survey.days().get(t);
        if (days == 0 || netted == 1) {
            return certain();
        }
        Var again = river.nets().again();
        Var[] odds = entry(
                Table.ODDS,
                t,
                j,
                0,
                c -> minusHazard[c][t][j].times(again).times(-1.0 / netted).expm1());
        return entry(
                Table.DAYS,
                t,
                j,
                days,
                c -> days == 1
                        ? odds[c].times(netted)
                                .over(minusHazard[c][t][j]
                                        .times(again)
                                        .negated()
                                        .expm1())
                        : days(t, j, days - 1)[c].times(odds[c]).times((netted - days + 1.0) / days));
    }

    public Var[] neverAgain(Encounter last, int j) {
        Following tables = requireNonNull(following.get(last.audibleUntil()));
        return entry(
                Table.NEVER_AGAIN, last.season(), j, last.audibleUntil(), c -> tables.neverAgain(last.season(), j, c));
    }

    /** A newly tagged fish may also be lost by shedding its tag. */
    public Var[] neverAfterTagging(Encounter only, int j) {
        Var shed = river.tags().earlyLoss();
        return entry(
                Table.NEVER_AFTER_TAGGING,
                only.season(),
                j,
                only.audibleUntil(),
                c -> neverAgain(only, j)[c].times(shed.complement()).plus(shed));
    }

    public Var[] certain() {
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
