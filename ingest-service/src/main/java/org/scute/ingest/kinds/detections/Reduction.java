package org.scute.ingest.kinds.detections;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.Places;
import org.scute.numerics.Require;

/** Sums detections up by transmitter, day and station. False ones, repeats and those of dead fish are counted, and left out. */
final class Reduction {
    /** Codes that collide make up a transmitter now and then, but seldom the same one twice so soon. */
    private static final long CONFIRMED_WITHIN_SECONDS = 3600;

    private static final int MOST_RECORDS = 4_000_000;
    private static final int MOST_OF_ONE_TRANSMITTER = 500_000;
    private static final int NAMED = 5;

    private final Heard heard;
    private final Sink<HeardDay> sink;
    private final Map<Stillness.Stay, Sum> stays =
            new TreeMap<>(Comparator.comparingLong(Stillness.Stay::day).thenComparing(Stillness.Stay::station));
    private final List<String> still = new ArrayList<>();
    private @Nullable Detection last;
    private boolean lastConfirmed;
    private long records;
    private long falseRows;
    private long repeatedRows;
    private long stillRows;

    private static final class Sum {
        private long rows;
        private long detections;
    }

    Reduction(Heard heard, Sink<HeardDay> sink) {
        this.heard = heard;
        this.sink = sink;
    }

    void run(Tally tally) throws IOException {
        heard.inOrder(this::next);
        if (last != null) {
            settle(last, lastConfirmed);
            finish(last.transmitter());
        }
        tally.reducedTo(new Report.Reduced(
                records,
                List.of(
                        new Report.LeftOut("false-detections", falseRows),
                        new Report.LeftOut("dead-or-shed", stillRows),
                        new Report.LeftOut("repeats", repeatedRows))));
        if (falseRows > 0) {
            tally.warn("False detections were left out (" + falseRows
                    + "): a transmitter heard once at a receiver, with no second within an hour.");
        }
        if (stillRows > 0) {
            tally.warn(
                    "Detections of dead fish or shed tags were left out (%s): a transmitter heard at one station without pause for %s days, and never elsewhere again. They are of %s%s."
                            .formatted(
                                    stillRows,
                                    Stillness.LEAST_DAYS,
                                    still.stream().limit(NAMED).collect(Collectors.joining(", ")),
                                    still.size() > NAMED ? " and " + (still.size() - NAMED) + " more" : ""));
        }
        if (repeatedRows > 0) {
            tally.warn("Rows that repeat another's transmitter, receiver and second were left out (" + repeatedRows
                    + ").");
        }
        if (heard.anyMoved()) {
            tally.warn(
                    "Some stations or receivers are at places far apart, so their records have no coordinates. Give each place a station of its own.");
        }
    }

    private void next(Detection row) {
        Detection before = last;
        boolean sameTransmitter = before != null && before.transmitter().equals(row.transmitter());
        long gap = before != null && sameTransmitter && before.receiver().equals(row.receiver())
                ? row.second() - before.second()
                : Long.MAX_VALUE;
        // Downloads overlap, and a copy of a false detection does not make it true.
        if (gap == 0 && !row.receiver().byDay()) {
            repeatedRows++;
            return;
        }
        if (before != null) {
            settle(before, lastConfirmed || gap <= CONFIRMED_WITHIN_SECONDS);
            if (!sameTransmitter) {
                finish(before.transmitter());
            }
        }
        last = row;
        lastConfirmed = row.receiver().byDay() || gap <= CONFIRMED_WITHIN_SECONDS;
    }

    private void settle(Detection row, boolean confirmed) {
        if (confirmed) {
            Sum sum = stays.computeIfAbsent(
                    new Stillness.Stay(
                            row.second() / Detection.SECONDS_A_DAY,
                            row.receiver().station()),
                    stay -> new Sum());
            sum.rows++;
            sum.detections += row.count();
            Require.withinLimit(
                    "The number of one transmitter's days at stations", stays.size(), MOST_OF_ONE_TRANSMITTER);
        } else {
            falseRows++;
        }
    }

    private void finish(String transmitter) {
        int living = Stillness.livingAmong(List.copyOf(stays.keySet()));
        Require.withinLimit("The number of transmitters' days at stations", records + living, MOST_RECORDS);
        stays.entrySet().stream().limit(living).forEach(each -> {
            Stillness.Stay stay = each.getKey();
            Places.Point place = heard.placeOf(stay.station());
            sink.accept(
                    ++records,
                    new HeardDay(
                            transmitter,
                            LocalDate.ofEpochDay(stay.day()),
                            stay.station(),
                            place.latitude(),
                            place.longitude(),
                            each.getValue().detections));
        });
        if (living < stays.size()) {
            still.add(transmitter);
            stillRows += stays.values().stream()
                    .skip(living)
                    .mapToLong(sum -> sum.rows)
                    .sum();
        }
        stays.clear();
    }
}
