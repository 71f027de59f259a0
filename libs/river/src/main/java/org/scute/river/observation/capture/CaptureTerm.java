package org.scute.river.observation.capture;

import java.util.List;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;
import org.scute.river.records.Survey;

/**
 * The likelihood of the captures, with fish arriving as a Poisson process: log L = Σ over fish of log(the unmarked
 * fish expected at its first capture × the chance of its history) − the expected number of first captures.
 */
public final class CaptureTerm {
    /** Where no fish was tagged, a few are taken to have been, so that the captures have a rate. */
    private static final double LEAST_TAGGED = 1e-3;

    private final River river;
    private final Survey survey;
    private final List<CaptureTables> bySex;
    private final PathSum.Builder paths = new PathSum.Builder();

    public CaptureTerm(River river) {
        this.river = river;
        survey = river.survey();
        double[][] taggedShare = taggedShare(survey);
        bySex = IntStream.range(0, survey.sexes())
                .mapToObj(x -> new CaptureTables(river, x, taggedShare))
                .toList();
    }

    /** Crews tag by size, so the share is found for each season's adults and juveniles. */
    private static double[][] taggedShare(Survey survey) {
        double[][] all = survey.firstCaptures(any -> true);
        double[][] untagged = survey.firstCaptures(history -> history.ending() == Ending.RELEASED_UNTAGGED);
        double[][] share = new double[all.length][survey.classes().count()];
        for (int t = 0; t < all.length; t++) {
            for (int j = 0; j < share[t].length; j++) {
                boolean adult = survey.classes().adult(j);
                double letGo = survey.ofStage(untagged[t], adult);
                share[t][j] = letGo == 0 ? 1 : Math.max(LEAST_TAGGED, 1 - letGo / survey.ofStage(all[t], adult));
            }
        }
        return share;
    }

    /** The negative log-likelihood. Call it once. */
    public Var misfit() {
        for (Survey.Group group : survey.histories()) {
            int end = paths.nodes(1);
            for (int x = 0; x < survey.sexes(); x++) {
                if (group.history().mayBe(x)) {
                    addPaths(group.history(), bySex.get(x), end);
                }
            }
            paths.end(end, group.fish());
        }
        Var misfit = paths.logLikelihood(river.priors().tape()).negated();
        double[] caught = survey.caught();
        for (int t = 0; t < survey.seasons(); t++) {
            for (int j = 0; j < survey.classes().count() && caught[t] > 0; j++) {
                misfit = misfit.plus(firstCaptures(t, j));
            }
        }
        return misfit;
    }

    public Var firstCaptures(int t, int j) {
        return Grid.sum(0, bySex.size(), x -> bySex.get(x).firstCaptures(t, j));
    }

    public Var markedAdults(int t) {
        return Grid.sum(0, bySex.size(), x -> bySex.get(x).markedAdults(t));
    }

    public Var recaptures(int t, int j) {
        return Grid.sum(0, bySex.size(), x -> bySex.get(x).recaptures(t, j));
    }

    /** The share of a season's catch that would be recaptures, with an earlier one's effort. */
    public Var recaptureShare(int earlier, int t) {
        return Grid.sum(0, bySex.size(), x -> bySex.get(x).catchWithEffortOf(earlier, t, true))
                .over(Grid.sum(0, bySex.size(), x -> bySex.get(x).catchWithEffortOf(earlier, t, false)));
    }

    private void addPaths(History history, CaptureTables tables, int end) {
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
