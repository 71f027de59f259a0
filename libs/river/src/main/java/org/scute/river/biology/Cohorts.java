package org.scute.river.biology;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.records.Survey;

/** Follows what the stock does not keep apart, through the same years: where its fish were hatched, and when. */
public final class Cohorts {
    private final River river;
    private final Survey survey;
    private final Var none;

    public Cohorts(River river) {
        this.river = river;
        survey = river.survey();
        none = river.unknown().constant(0);
    }

    /** By season and class, the share of the fish that were stocked. They survive and grow as wild ones do. */
    public Var[][] stockedShare() {
        Var[][] stocked = ofBothSexes(x -> follow(x, any -> none, (t, fish) -> fish, river.recruitment()::stocked));
        Var[][] all = ofBothSexes(this::fish);
        return Grid.of(survey.seasons(), survey.classes().count(), (t, j) -> stocked[t][j].over(all[t][j]));
    }

    /** By season and class. The sum of the fish's ages takes the same step as their number, once each is a year older. */
    public Var[][] meanAges() {
        Var entryAge = river.rates().entryAge();
        Var[][][] fish = IntStream.range(0, survey.sexes()).mapToObj(this::fish).toArray(Var[][][]::new);
        Var[][] years = ofBothSexes(x -> {
            Var[] ages = agesAtEquilibrium(x);
            return follow(
                    x,
                    j -> fish[x][0][j].times(ages[j]),
                    (t, sums) -> Grid.plus(sums, fish[x][Recruitment.EARLIER_YEARS + t - 1]),
                    t -> river.recruitment().all(t).times(entryAge));
        });
        Var[][] all = ofBothSexes(x -> fish[x]);
        return Grid.of(survey.seasons(), survey.classes().count(), (t, j) -> years[t][j].over(all[t][j]));
    }

    /** A fish has stayed on in its class for a mean of q / (1 − q) years, where q is its yearly chance of staying. */
    private Var[] agesAtEquilibrium(int x) {
        Var[] ages = new Var[survey.classes().count()];
        Var onEntering = river.rates().entryAge();
        for (int j = 0; j < ages.length; j++) {
            Var staying = river.stock()
                    .survival(0, x)[j]
                    .times(river.stock().growth(x)[j].complement());
            ages[j] = onEntering.plus(staying.over(staying.complement()));
            onEntering = ages[j].plus(1);
        }
        return ages;
    }

    private Var[][] fish(int x) {
        Var[] first = Year.equilibrium(
                river.recruitment().wild(-Recruitment.EARLIER_YEARS),
                river.stock().survival(0, x),
                river.stock().growth(x));
        return follow(x, j -> first[j], (t, fish) -> fish, river.recruitment()::all);
    }

    /** By year, from the earliest before the survey. */
    private Var[][] follow(
            int x, IntFunction<Var> first, BiFunction<Integer, Var[], Var[]> before, IntFunction<Var> entering) {
        Var[][] byYear = new Var[Recruitment.EARLIER_YEARS + survey.seasons()][];
        byYear[0] = Grid.row(survey.classes().count(), first);
        for (int i = 1; i < byYear.length; i++) {
            int t = i - Recruitment.EARLIER_YEARS;
            byYear[i] = Year.advance(
                    before.apply(t, byYear[i - 1]),
                    river.stock().survival(Math.max(0, t), x),
                    river.stock().growth(x),
                    entering.apply(t));
        }
        return byYear;
    }

    /** By season. */
    private Var[][] ofBothSexes(IntFunction<Var[][]> byYear) {
        List<Var[][]> bySex =
                IntStream.range(0, survey.sexes()).mapToObj(byYear).toList();
        return Grid.of(
                survey.seasons(),
                survey.classes().count(),
                (t, j) -> Grid.sum(0, bySex.size(), x -> bySex.get(x)[Recruitment.EARLIER_YEARS + t][j]));
    }
}
