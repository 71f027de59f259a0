package org.scute.river;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Counts;
import org.scute.events.Yearlings;
import org.scute.river.management.Removals;
import org.scute.river.management.Slot;
import org.scute.river.records.AgedFish;
import org.scute.river.records.Batch;
import org.scute.river.records.CountSeries;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.Gears;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;
import org.scute.river.records.History.Met;
import org.scute.river.records.Records;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;
import org.scute.river.records.TagReturns;
import org.scute.river.records.Transmitter;

/** Says what fieldwork a simulated river gets. Set its fields; its records are then a pattern for the model to simulate from. */
public final class Fieldbook {
    public static final int FIRST = 2001;

    public int seasons = 10;
    public boolean netted = true;
    public boolean sexed;
    public Records.Settings settings = Records.Settings.NONE;
    public DoubleTags doubleTags = DoubleTags.NONE;
    public Removals.Taken harvest = Removals.Taken.NONE;
    public List<CountSeries> counts = List.of();
    public List<Double> hours = List.of();
    public List<Transmitter> transmitters = List.of();
    public List<AgedFish> aged = List.of();
    public List<Yearlings> stocked = List.of();
    public Gears gears = Gears.ONE;
    public TagReturns returns = TagReturns.NONE;
    public List<Batch> elsewhere = List.of();
    public List<CountSeries> young = List.of();

    /** A harvest of adults. */
    public static Removals.Taken adults(double unsexed, double males, double females, double checked, double tagged) {
        return new Removals.Taken(
                Stream.of(
                                new Removals.Kill(Slot.ADULTS, Removals.Kill.BOTH_SEXES, unsexed),
                                new Removals.Kill(Slot.ADULTS, 0, males),
                                new Removals.Kill(Slot.ADULTS, 1, females))
                        .filter(kill -> kill.fish() > 0)
                        .toList(),
                0,
                checked,
                tagged);
    }

    /** In every season, so many fish of each class are let go with each reward. */
    public List<Batch> batches(double fish, double... rewards) {
        double[][] byClass = new double[sexed ? 2 : 1][8];
        Arrays.stream(byClass).forEach(sex -> Arrays.fill(sex, fish));
        return IntStream.range(0, seasons)
                .boxed()
                .flatMap(t -> Arrays.stream(rewards).mapToObj(reward -> new Batch(t, reward, byClass, List.of())))
                .toList();
    }

    /** A count in every season, with an error of a tenth. */
    public CountSeries series(String name, Counts.Of of, Counts.Scale scale, double... counts) {
        return new CountSeries(
                name,
                of,
                scale,
                IntStream.range(0, seasons)
                        .mapToObj(t -> new CountSeries.Point(
                                FIRST + t, counts[t % counts.length], counts[t % counts.length] / 10))
                        .toList());
    }

    /** Each season has twelve new fish in each class, on six days. */
    public Records records() {
        return records(IntStream.range(0, netted ? seasons * 8 * 12 : 0)
                .mapToObj(i -> new History(
                        sexed ? i % 2 : 0, List.of(met(i / 96, i / 12 % 8, i / 12 % 8, 1)), Ending.RELEASED_TAGGED))
                .toList());
    }

    public Records records(List<History> histories) {
        var survey = new Survey(
                FIRST,
                1000,
                SizeClasses.reaching(1.35, 0),
                new Survey.Sizes(0.8, 1.4, Collections.nCopies(sexed ? 2 : 1, new Survey.FirstSizes(0.7, 0.8))),
                Collections.nCopies(seasons, netted ? 6 : 0),
                Collections.nCopies(seasons, false),
                Survey.Group.of(histories.stream()),
                doubleTags,
                gears);
        return new Records(
                settings,
                survey,
                stocked,
                new Removals(Collections.nCopies(seasons, harvest)),
                counts,
                hours,
                transmitters,
                aged,
                returns,
                elsewhere,
                young,
                List.of(),
                List.of());
    }

    public static Encounter met(int season, int smallest, int largest, int days) {
        return new Encounter(season, smallest, largest, days, Met.CAUGHT, Encounter.SILENT);
    }
}
