package org.scute.demography.acoustic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.MaximumLikelihood;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * Apparent annual survival from transmitters alone: Cormack-Jolly-Seber, in which each fish leaves the study when its
 * battery ends. Fish known to be juveniles are left out.
 *
 * @param years those in which any of the fish was heard
 * @param hearing for each of those years, the chance that a living fish is heard
 */
public record AcousticSurvival(
        int fish, Estimate survival, List<Integer> years, List<Estimate> hearing, List<String> warnings) {
    private static final int LEAST_FISH = 10;

    public static AcousticSurvival of(Tracks tracks, double adultFromMm) {
        List<Followed> fish = Followed.of(tracks, seen -> seen.lengthMm() == null || seen.lengthMm() >= adultFromMm);
        List<Integer> years = fish.stream()
                .flatMap(one -> one.heard().stream())
                .distinct()
                .sorted()
                .toList();
        Require.that(
                fish.size() >= LEAST_FISH && years.size() > 1,
                "Survival from transmitters needs %s adults that bear one, heard in two later seasons. Adults so far: %s; seasons: %s."
                        .formatted(LEAST_FISH, fish.size(), years.size()));
        double[] start = new double[1 + years.size()];
        Arrays.fill(start, 1);
        var fit = MaximumLikelihood.of(
                at -> misfit(at, fish, years), List.of(start), any -> true, "Send another season of detections.");
        return new AcousticSurvival(
                fish.size(),
                fit.chance(0),
                years,
                IntStream.range(1, start.length).mapToObj(fit::chance).toList(),
                fit.boundWarnings());
    }

    /** The parameters are the logits of survival and of each year's hearing. */
    private static double misfit(double[] at, List<Followed> fish, List<Integer> years) {
        double survival = Logit.inverse(at[0]);
        int first = fish.get(0).fitted();
        double[] hearing =
                new double[fish.stream().mapToInt(Followed::audibleUntil).max().orElseThrow() - first + 1];
        IntStream.range(0, years.size()).forEach(i -> hearing[years.get(i) - first] = Logit.inverse(at[1 + i]));
        double sum = 0;
        for (Followed one : fish) {
            double chance = 1;
            for (int year = one.audibleUntil(); year > one.fitted(); year--) {
                double heard = hearing[year - first];
                chance *= survival * (one.heard().contains(year) ? heard : 1 - heard);
                chance += year > one.lastKnownAlive() ? 1 - survival : 0;
            }
            sum -= Math.log(chance);
        }
        return sum;
    }
}
