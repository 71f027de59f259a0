package org.scute.river.biology;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;

/** Follows the stocked fish beside the wild ones, which survive and grow alike. */
public final class Hatchery {
    private Hatchery() {}

    /** By season, the share of the adults that were stocked. */
    public static Var[] shareOfAdults(River river) {
        Var[] stocked = adults(river, river.recruitment().stocked(), false);
        Var[] wild = adults(river, river.recruitment().wild(), true);
        return Grid.row(stocked.length, t -> stocked[t].over(stocked[t].plus(wild[t])));
    }

    private static Var[] adults(River river, Var[] recruits, boolean fromEquilibrium) {
        Stock stock = river.stock();
        Var none = river.priors().constant(0);
        Var[] adults = Grid.row(river.survey().seasons(), any -> none);
        for (int x = 0; x < river.survey().sexes(); x++) {
            Var[] growth = river.rates().growth()[x];
            Var[] fish = Stock.equilibrium(fromEquilibrium ? recruits[0] : none, stock.survival[0][x], growth);
            for (int t = 1 - Recruitment.EARLIER_YEARS; t < adults.length; t++) {
                fish = StepBlock.advance(
                        fish, stock.survival[Math.max(0, t)][x], growth, recruits[Recruitment.EARLIER_YEARS + t]);
                if (t >= 0) {
                    adults[t] = adults[t].plus(stock.adultsOf(fish));
                }
            }
        }
        return adults;
    }
}
