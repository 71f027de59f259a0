package org.scute.river.observation.capture;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.DoubleTagSource;
import org.scute.river.observation.Source;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;
import org.scute.river.records.Survey;

/**
 * The captures, and the detections of tagged fish, since those are part of each fish's history. Fish arrive as a Poisson
 * process (Schwarz and Arnason 1996), so that
 *
 * <pre>
 * log L = Σ over fish of log(the unmarked fish expected at its first capture × the chance of its history)
 *         − the expected number of first captures
 * </pre>
 *
 * {@link Lengths} sets how much the sizes of the catch weigh in that, and {@link Repeats} the captures within a season.
 */
public final class CaptureSource implements Source<Survey> {
    private final River river;
    private final Survey survey;
    private final DoubleTagSource tags;
    private final Sampling sampling;
    private final List<Marks> marks;
    private final List<CaptureTables> tables;
    private final Var misfit;

    /** @param weighLengths false to ask only whether each fish that was caught bore a mark */
    public CaptureSource(River river, DoubleTagSource tags, boolean weighLengths) {
        this.river = river;
        this.tags = tags;
        survey = river.survey();
        sampling = Sampling.of(river, tags, weighLengths);
        marks = IntStream.range(0, survey.sexes())
                .mapToObj(x -> new Marks(river, sampling, x))
                .toList();
        tables = IntStream.range(0, survey.sexes())
                .mapToObj(x -> new CaptureTables(river, sampling, marks.get(x), x))
                .toList();
        Var ofHistories = expectedFirstCaptures()
                .minus(logChances())
                .plus(sampling.repeats().misfit());
        misfit = weighLengths ? ofHistories.plus(sampling.lengths().misfit()) : ofHistories;
    }

    @Override
    public Var misfit() {
        return misfit;
    }

    @Override
    public Survey simulate(Values truth, UniformRandomProvider random) {
        return simulator(truth).run(seasons(truth), random);
    }

    /** It can net this river again, as it was netted or in other ways. */
    public SimulatedNetting simulator(Values truth) {
        return new SimulatedNetting(river, sampling, tags, truth);
    }

    /** Each season's fieldwork, as it was done. */
    public List<Fieldwork> seasons(Values truth) {
        return Fieldwork.of(survey, truth.of(sampling.nets().effort()), truth.of(sampling.hearing()));
    }

    Sampling sampling() {
        return sampling;
    }

    public Var effort(int t) {
        return sampling.nets().effort()[t];
    }

    /** The unmarked adults that come for one season only, for each of the river's own that is present. */
    public Var visitors() {
        return sampling.nets().visitors();
    }

    /** A tagged fish's yearly chance of losing every tag. */
    public Var tagLoss() {
        return sampling.yearlyLoss();
    }

    /** How readily the nets take a fish that is present, beside its other sizes. */
    public Var reach(int x, int j) {
        return sampling.nets().reach()[survey.seasons() - 1][x][j];
    }

    /** The expected captures of unmarked fish. */
    public Var firstCaptures(int t, int x, int j) {
        return tables.get(x).firstCaptures(t, j);
    }

    /** The expected fish caught that were tagged in an earlier season. */
    public Var recaptures(int t, int x, int j) {
        return marks.get(x).recaptures(t, j);
    }

    /** The fish that bear tags once a season's netting is over, among these shares of each class. */
    public Var marked(int t, double[] shares) {
        return Grid.sum(0, marks.size(), x -> marks.get(x).marked(t, shares));
    }

    /** The share of a season's catch that would be recaptures, with an earlier one's effort. */
    public Var recaptureShare(int earlier, int t) {
        return Grid.sum(0, marks.size(), x -> marks.get(x).catchWithEffortOf(earlier, t, true))
                .over(Grid.sum(0, marks.size(), x -> marks.get(x).catchWithEffortOf(earlier, t, false)));
    }

    private Var expectedFirstCaptures() {
        double[] caught = survey.caught();
        return river.unknown()
                .constant(0)
                .plusAll(IntStream.range(0, caught.length)
                        .filter(t -> caught[t] > 0)
                        .mapToObj(t -> Grid.sum(
                                0,
                                survey.sexes(),
                                x -> Grid.sum(0, survey.classes().count(), j -> firstCaptures(t, x, j))))
                        .toList());
    }

    /** A fish of unknown sex or length is summed over all that it may have been. */
    private Var logChances() {
        var paths = new PathSum.Builder();
        for (Survey.Group group : survey.histories()) {
            int end = paths.nodes(1);
            for (int x = 0; x < survey.sexes(); x++) {
                if (group.history().mayBe(x)) {
                    addPaths(paths, group.history(), tables.get(x), end);
                }
            }
            paths.end(end, group.fish());
        }
        return paths.logLikelihood(river.unknown().tape());
    }

    private void addPaths(PathSum.Builder paths, History history, CaptureTables tables, int end) {
        Encounter met = history.first();
        boolean once = history.encounters().size() == 1;
        int nodes = paths.nodes(met.largest() - met.smallest() + 1) - met.smallest();
        for (int j = met.smallest(); j <= met.largest(); j++) {
            int t = met.season();
            if (history.ending() == Ending.RELEASED_UNTAGGED) {
                paths.edge(PathSum.START, end, tables.untagged(t, j), tables.certain());
                continue;
            }
            Var[] days = tables.days(t, j, met.days());
            paths.edge(
                    PathSum.START, nodes + j, once ? tables.newcomers(t, j) : tables.newcomersKeepingTags(t, j), days);
            if (once && survey.classes().adult(j)) {
                paths.edge(PathSum.START, end, tables.visitors(t, j), days);
            }
        }
        for (Encounter next :
                history.encounters().subList(1, history.encounters().size())) {
            int nextNodes = paths.nodes(next.largest() - next.smallest() + 1) - next.smallest();
            for (NextCapture.Move move : CaptureTables.movesBetween(met, next)) {
                paths.edge(
                        nodes + move.sizeClass(),
                        nextNodes + move.laterClass(),
                        tables.move(met, move),
                        tables.met(met, next, move.laterClass()));
            }
            met = next;
            nodes = nextNodes;
        }
        for (int j = met.smallest(); j <= met.largest() && history.ending() != Ending.RELEASED_UNTAGGED; j++) {
            Var[] afterwards = history.ending() == Ending.DEAD
                    ? tables.certain()
                    : once ? tables.neverAfterTagging(met, j) : tables.neverAgain(met, j);
            paths.edge(nodes + j, end, afterwards, tables.certain());
        }
    }
}
