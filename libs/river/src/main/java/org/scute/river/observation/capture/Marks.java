package org.scute.river.observation.capture;

import static org.scute.river.observation.capture.Passage.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Presence;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.records.Survey;

/** For one sex, the fish that bear no tag in each season, and the captures that the survey should therefore make. */
final class Marks {
    final Passage passage;

    // By season and class: the chance of coming from the season before with its tag, in the same class or up from it.
    final Var[][] staying;
    final Var[][] rising;

    // By catchability, season and class, for a fish that is present.
    final Var[][][] minusHazard;
    final Var[][][] missed;
    final Var[][][] caught;
    private final Var[][][] tagged;

    private final River river;
    private final Sampling sampling;
    private final int sex;

    /** The unmarked fish that are present, as {@link Unmarked} gives them. */
    private final Var[] unmarked;

    /** The same for all the fish, marked or not. */
    private final Var[] living;

    Marks(River river, Sampling sampling, int sex) {
        this.river = river;
        this.sampling = sampling;
        this.sex = sex;
        Survey survey = river.survey();
        passage = new Passage(
                survey.seasons(),
                survey.classes().count(),
                river.presence().get(sex).mix().length);
        double[] netted = survey.caught();
        double[][] share = sampling.taggedShare();
        Var[] minusOwn = Grid.row(LANES, c -> sampling.nets().catchability()[c].negated());
        minusHazard = lanes(c -> (t, j) -> sampling.lengths().hazard(sex)[t][j].times(minusOwn[c]));
        missed = lanes(c -> (t, j) -> netted[t] == 0 ? river.unknown().constant(1) : minusHazard[c][t][j].exp());
        caught = lanes(c -> (t, j) -> missed[c][t][j].complement());
        tagged = lanes(c -> (t, j) -> share[t][j] == 1
                ? caught[c][t][j]
                : minusHazard[c][t][j].times(share[t][j]).expm1().negated());

        Stock stock = river.stock();
        Var loss = sampling.yearlyLoss();
        Var keeps = loss.complement();
        Var keepsNewTag = sampling.earlyLoss().complement();
        Var[] growth = river.rates().growth()[sex];
        Var[][] surviving = grid((t, j) -> stock.survival(t, sex)[j].times(keeps));
        rising = grid((t, j) -> surviving[t][j].times(growth[j]));
        staying = grid((t, j) -> surviving[t][j].minus(rising[t][j]));
        // Every fish loses any tag that it has with the same chance, so that share of all rejoins the unmarked.
        Var[] leaving = stock.growth(sex);
        unmarked = carry(
                grid((t, j) -> surviving[t][j].times(leaving[j].complement())),
                grid((t, j) -> surviving[t][j].times(leaving[j])),
                lanes(c -> (t, j) -> tagged[c][t][j].times(keepsNewTag).complement()),
                (t, j) -> stock.arrivals(t, sex)[j].times(keeps).plus(stock.joined(t, sex)[j].times(loss)));
        // The nets kill only fish that are present, and the easily caught most, so those are fewer than the stock's mix
        // says.
        living = carry(
                grid((t, j) -> stock.survival(t, sex)[j].times(leaving[j].complement())),
                grid((t, j) -> stock.survival(t, sex)[j].times(leaving[j])),
                lanes(c -> (t, j) ->
                        caught[c][t][j].times(sampling.killedShare()[t][j]).complement()),
                (t, j) -> stock.arrivals(t, sex)[j]);
    }

    private Var[] carry(Var[][] same, Var[][] up, Var[][][] left, Grid.Cell newcomers) {
        Presence presence = river.presence().get(sex);
        List<Var> inputs = Passage.inputs(same, up, presence.returning(), left);
        inputs.addAll(Arrays.asList(presence.mix()));
        inputs.addAll(Grid.flat(grid(newcomers)));
        return river.unknown().tape().call(new Unmarked(passage), inputs, passage.cell(passage.seasons(), 0));
    }

    Var[][][] lanes(IntFunction<Grid.Cell> lane) {
        return IntStream.range(0, LANES).mapToObj(c -> grid(lane.apply(c))).toArray(Var[][][]::new);
    }

    private Var[][] grid(Grid.Cell cell) {
        return Grid.of(passage.seasons(), passage.classes(), cell);
    }

    /** The expected fish of the river's own that are first tagged, or killed unmarked. */
    Var newcomers(int t, int j, int c) {
        return unmarked[passage.cell(t, j) + c].times(tagged[c][t][j]);
    }

    /** The same for visitors, which are all adults. */
    Var visitors(int t, int j, int c) {
        return river.present(t, sex, j)
                .times(sampling.nets().visitors())
                .times(Nets.weight(c))
                .times(tagged[c][t][j]);
    }

    /** The expected fish caught that were tagged in an earlier season. */
    Var recaptures(int t, int j) {
        return Grid.sum(0, LANES, c -> marked(t, j, c).times(caught[c][t][j]));
    }

    /** What a season would catch with an earlier one's effort: all the fish, or those that bear tags. */
    Var catchWithEffortOf(int earlier, int t, boolean taggedOnly) {
        Nets nets = sampling.nets();
        return Grid.sum(
                0,
                passage.classes(),
                j -> Grid.sum(0, LANES, c -> {
                    Var own = living[passage.cell(t, j) + c];
                    Var all = river.survey().classes().adult(j)
                            ? own.times(nets.visitors().plus(1))
                            : own;
                    Var hazard = sampling.lengths().usualHazard(sex)[earlier][j].times(nets.catchability()[c]);
                    return (taggedOnly ? marked(t, j, c) : all)
                            .times(hazard.negated().exp().complement());
                }));
    }

    /** The fish that bear tags once a season's netting is over. Those away are taken as marked in the share of those present. */
    Var marked(int t, double[] shares) {
        Var present = river.presence().get(sex).present();
        Var keepsNewTag = sampling.earlyLoss().complement();
        return Grid.sum(
                0,
                passage.classes(),
                j -> Grid.sum(
                                0,
                                LANES,
                                c -> marked(t, j, c)
                                        .over(present)
                                        .plus(newcomers(t, j, c).times(keepsNewTag)))
                        .times(shares[j]));
    }

    private Var marked(int t, int j, int c) {
        return living[passage.cell(t, j) + c].minus(unmarked[passage.cell(t, j) + c]);
    }
}
