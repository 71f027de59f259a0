package org.scute.benchmarks.stack;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.scute.numerics.GrowthCurve;

/** Every kind of file that an agency might hold of one simulated, steady river. */
final class SimulatedAgency {
    private static final GrowthCurve GROWTH = new GrowthCurve(1600, 0.055, 0);
    private static final int LAST_SEASON = 2024;
    private static final int FIRST_AGE = 10;
    private static final int DAYS = 10;
    private static final int BATTERY_YEARS = 10;
    private static final int TRANSMITTERS_A_YEAR = 15;

    private final StringBuilder captures =
            new StringBuilder("date,tag,total_length_mm,transmitter,transmitter_life_days\n");
    private final StringBuilder sets = new StringBuilder("set_id,date,hours\n");
    private final StringBuilder stocking = new StringBuilder("year,stocked,mean_length_mm\n");
    private final StringBuilder harvest = new StringBuilder("year,harvested\n");
    private final StringBuilder counts = new StringBuilder("year,count,se,of,scale\n");
    private final StringBuilder young = new StringBuilder("year,series,count,of,scale,age\n");
    private final StringBuilder returns = new StringBuilder("date,tag,fate\n");
    private final StringBuilder detections = new StringBuilder("time,transmitter,station\n");

    private final SplittableRandom random;
    private final int river;
    private final List<Sturgeon> alive = new ArrayList<>();

    record Upload(String kind, String file) {}

    private static final class Sturgeon {
        private final int number;
        private final int yearClass;
        private final double size;
        private int fitted;
        private boolean tagged;

        Sturgeon(int number, int yearClass, double size) {
            this.number = number;
            this.yearClass = yearClass;
            this.size = size;
        }

        double lengthMm(int year) {
            return size * GROWTH.lengthMm(year - yearClass);
        }

        String transmitter() {
            return "A69-1601-" + number % 65_000;
        }
    }

    /** A season catches about twice as many fish as there are recruits. */
    SimulatedAgency(int river, int seasons, int recruits) {
        this.river = river;
        random = new SplittableRandom(river);
        int born = 0;
        for (int year = LAST_SEASON - seasons - 80; year <= LAST_SEASON; year++) {
            alive.removeIf(any -> random.nextDouble() < 0.07);
            for (int n = (int) (recruits * random.nextDouble(0.5, 1.5)); n > 0; n--) {
                alive.add(new Sturgeon(++born, year - FIRST_AGE, random.nextDouble(0.92, 1.08)));
            }
            if (year > LAST_SEASON - seasons) {
                net(year);
                monitor(year);
            }
        }
    }

    String captures() {
        return captures.toString();
    }

    /** Anglers let go and report a tenth of the tagged fish each year. */
    String returns() {
        return returns.toString();
    }

    List<Upload> otherFiles() {
        return List.of(
                new Upload("sets", sets.toString()),
                new Upload("stocking", stocking.toString()),
                new Upload("harvest", harvest.toString()),
                new Upload("counts", counts.toString()),
                new Upload("counts", young.toString()),
                new Upload("returns", returns()),
                new Upload("detections", detections.toString()));
    }

    private void net(int year) {
        int spare = TRANSMITTERS_A_YEAR;
        for (int day = 1; day <= DAYS; day++) {
            LocalDate date = LocalDate.of(year, 5, day);
            sets.append("%s-%s,%s,12\n".formatted(year, day, date));
            for (Sturgeon fish : alive) {
                if (random.nextDouble() < 0.014) {
                    boolean fitting = fish.fitted == 0 && fish.lengthMm(year) > 1100 && spare-- > 0;
                    fish.fitted = fitting ? year : fish.fitted;
                    fish.tagged = true;
                    captures.append("%s,R%sF%s,%s,%s\n"
                            .formatted(
                                    date,
                                    river,
                                    fish.number,
                                    Math.round(fish.lengthMm(year)),
                                    fitting ? fish.transmitter() + "," + 365 * BATTERY_YEARS : ","));
                }
            }
        }
    }

    private void monitor(int year) {
        for (Sturgeon fish : alive) {
            if (year - fish.fitted < BATTERY_YEARS && random.nextDouble() < 0.8) {
                detections.append(
                        "%1$s-05-20 10:00,%2$s,Dam\n%1$s-05-20 10:02,%2$s,Dam\n".formatted(year, fish.transmitter()));
            }
        }
        alive.stream()
                .filter(fish -> fish.tagged && random.nextDouble() < 0.1)
                .forEach(fish -> report(fish, year, "released"));
        young.append("%s,trawl,%s,juveniles,index,%s\n"
                .formatted(
                        year,
                        alive.stream()
                                .filter(fish -> fish.yearClass == year - FIRST_AGE)
                                .count(),
                        FIRST_AGE));
        long adults = alive.stream().filter(fish -> fish.lengthMm(year) >= 1100).count();
        counts.append("%s,%s,%s,adults,census\n"
                .formatted(year, Math.round(adults * random.nextDouble(0.75, 1.25)), adults / 7));
        Set<Sturgeon> kept = new LinkedHashSet<>(alive.stream()
                .filter(fish -> fish.lengthMm(year) >= 1100 && random.nextDouble() < 0.01)
                .toList());
        alive.removeAll(kept);
        kept.stream().filter(fish -> fish.tagged).forEach(fish -> report(fish, year, "dead"));
        harvest.append(year + "," + kept.size() + "\n");
        stocking.append(year + ",100,150\n");
    }

    private void report(Sturgeon fish, int year, String fate) {
        returns.append(
                "%s-%s-15,R%sF%s,%s\n".formatted(year, fate.equals("dead") ? "09" : "07", river, fish.number, fate));
    }
}
