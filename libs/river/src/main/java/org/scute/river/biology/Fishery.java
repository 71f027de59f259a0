package org.scute.river.biology;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.management.Removals;
import org.scute.river.management.Slot;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * What anglers take in the year after each season's survey. Tables of fish are by sex and class.
 *
 * <pre>
 * with a harvest on record   rate = harvest / legal fish
 * with returns alone         the rate takes a step from the year before's
 * the share of a class that is kept = rate × the share of it in the slot
 * </pre>
 *
 * Returns can show that a harvest is misreported, and that some fish outside the slot are killed too.
 */
public final class Fishery {
    /** Lets a fishery open again after a year with no harvest. */
    private static final double LEAST_RATE = 0.002;

    /** The log deviation of the rate before the survey from that in its first season. */
    private static final double CHANGE_BEFORE = 0.5;

    private final Records records;
    private final Survey survey;
    private final Parameters unknown;
    private final Var none;
    private final Var multiple;
    private final Var misreporting;
    private final Var outsideTheSlot;
    private final Var earlierRate;

    // By season.
    private final Var[] rate;
    private final Var[] legalFish;
    private final Var[][][] kept;

    /** @param multiple the river's fish for each one in the stock */
    Fishery(Records records, Var multiple, Parameters unknown) {
        this.records = records;
        this.multiple = multiple;
        this.unknown = unknown;
        survey = records.survey();
        none = unknown.constant(0);
        boolean returns = records.returns().any();
        misreporting = returns ? unknown.of(Prior.TRUE_HARVEST) : unknown.constant(1);
        outsideTheSlot = returns ? unknown.of(Prior.KILLED_OUTSIDE_THE_SLOT) : none;
        earlierRate = bySize() && known(0) ? unknown.of(Prior.HARVEST_RATE) : none;
        rate = new Var[survey.seasons()];
        legalFish = new Var[survey.seasons()];
        kept = new Var[survey.seasons()][][];
    }

    /** Whether it may take other fish than the adults alone, and all of them alike. */
    public boolean bySize() {
        return records.returns().any() || records.removals().bySize();
    }

    /** Whether the records speak of a season's fishing at all. */
    public boolean known(int t) {
        return records.returns().any() || !records.removals().in(t).harvest().isEmpty();
    }

    /** By class, the share that was kept each year before the first season. A slot that is on record then has left its mark on the sizes. */
    Var[] keptEarlier() {
        return at(earlierRate, 0);
    }

    /** Fishes a season's stock. Call it for each season in turn. */
    void fish(int t, Var[][] fish) {
        List<Removals.Kill> harvest = records.removals().in(t).harvest();
        legalFish[t] = among(fish, legal(t), any -> true);
        if (harvest.isEmpty()) {
            rate[t] = known(t) ? stepFrom(t == 0 ? earlierRate : rate[t - 1]) : none;
            kept[t] = Collections.nCopies(fish.length, at(rate[t], t)).toArray(Var[][]::new);
            return;
        }
        Var killed = none;
        Var[][] taken = Grid.of(fish.length, fish[0].length, (x, j) -> none);
        for (Removals.Kill kill : harvest) {
            double[] slot = survey.sharesIn(kill.slot());
            Var open = among(fish, slot, kill::takes);
            Var share = Year.shareTaken(misreporting.times(kill.fish()), open.times(multiple));
            killed = killed.plus(share.times(open));
            for (int x = 0; x < fish.length; x++) {
                for (int j = 0; j < slot.length && kill.takes(x); j++) {
                    taken[x][j] = slot[j] == 0 ? taken[x][j] : either(taken[x][j], share.times(slot[j]));
                }
            }
        }
        rate[t] = killed.over(legalFish[t]);
        double[] legal = legal(t);
        kept[t] = Grid.of(fish.length, legal.length, (x, j) -> either(taken[x][j], strays(rate[t], legal[j])));
    }

    /** The share that dies of one cause or another. */
    Var either(Var one, Var other) {
        return one.equals(none) ? other : other.equals(none) ? one : one.plus(other.times(one.complement()));
    }

    private Var stepFrom(Var before) {
        return before.plus(LEAST_RATE)
                .over(before.complement())
                .log()
                .plus(unknown.logsOf(Prior.CHANGE_IN_HARVEST_RATE, 1)[0])
                .logistic();
    }

    private Var[] at(Var ofLegal, int t) {
        double[] legal = legal(t);
        return Grid.row(
                legal.length,
                j -> ofLegal.equals(none) ? none : ofLegal.times(legal[j]).plus(strays(ofLegal, legal[j])));
    }

    private Var strays(Var ofLegal, double legal) {
        return outsideTheSlot.equals(none)
                ? none
                : ofLegal.times(outsideTheSlot).times(1 - legal);
    }

    private Var among(Var[][] fish, double[] shares, IntPredicate sexes) {
        Var sum = unknown.constant(1e-9);
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < shares.length && sexes.test(x); j++) {
                sum = shares[j] == 0 ? sum : sum.plus(fish[x][j].times(shares[j]));
            }
        }
        return sum;
    }

    /** By class, the share that is of a size which one of the season's fisheries may keep. */
    public double[] legal(int t) {
        double[] legal = new double[survey.classes().count()];
        for (Slot slot : records.removals().slotsIn(t)) {
            double[] shares = survey.sharesIn(slot);
            Arrays.setAll(legal, j -> Math.max(legal[j], shares[j]));
        }
        return legal;
    }

    /** The share of the legal fish that is taken. */
    public Var rate(int t) {
        return rate[t];
    }

    /** The rate outside the slot, as a multiple of that within it. */
    public Var outsideTheSlot() {
        return outsideTheSlot;
    }

    /** Those in the model's stock. */
    public Var legalFish(int t) {
        return legalFish[t];
    }

    /** The whole river's true harvest. */
    public Var harvest(int t) {
        return rate[t].times(legalFish[t]).times(multiple);
    }

    /** By class, the share that is kept. */
    public Var[] kept(int t, int x) {
        return kept[t][x];
    }

    /** The negative log prior that ties the rate before the survey to the first on record. */
    public Var misfit() {
        return earlierRate.equals(none) || records.removals().in(0).harvest().isEmpty()
                ? none
                : earlierRate
                        .over(rate[0].plus(LEAST_RATE))
                        .log()
                        .times(1 / CHANGE_BEFORE)
                        .squared()
                        .times(0.5);
    }
}
