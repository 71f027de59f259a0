package org.scute.ingest.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.records.CaptureRecord;
import org.scute.numerics.Require;

/** Program MARK's encounter histories: one line for each tagged fish, one occasion for each year with captures. */
final class MarkInput {
    private static final Pattern NOT_IN_A_COMMENT = Pattern.compile("[^A-Za-z0-9._-]");

    private static final class Fish {
        private final BitSet years = new BitSet();
        private LocalDate latestDay = LocalDate.MIN;
        private @Nullable CaptureRecord death;

        void add(CaptureRecord capture) {
            years.set(capture.year() - Limits.EARLIEST_YEAR);
            latestDay = capture.date() != null && capture.date().isAfter(latestDay) ? capture.date() : latestDay;
            if (capture.fate() == Capture.Fate.DEAD
                    && (death == null || latestPossible(capture).isAfter(latestPossible(death)))) {
                death = capture;
            }
        }

        /** As in the estimates, a report of death that a later capture disproves does not count. */
        boolean died() {
            return death != null
                    && death.year() - Limits.EARLIEST_YEAR == years.length() - 1
                    && !latestDay.isAfter(latestPossible(death));
        }

        private static LocalDate latestPossible(CaptureRecord capture) {
            return requireNonNullElse(capture.date(), LocalDate.of(capture.year(), 12, 31));
        }
    }

    private MarkInput() {}

    static Export of(List<Part<CaptureRecord>> parts) {
        SameFish same = new SameFish(parts);
        Map<String, Fish> fish = new TreeMap<>();
        TreeSet<Integer> years = new TreeSet<>();
        parts.forEach(part -> part.records().forEach(capture -> {
            String name = same.nameOf(capture);
            if (name != null) {
                fish.computeIfAbsent(name, key -> new Fish()).add(capture);
                years.add(capture.year());
            }
        }));
        Require.that(
                !fish.isEmpty(), "No capture has a tag, so there are no encounter histories. Export as csv instead.");
        return new Export(
                "inp",
                Export.TEXT,
                out -> write(fish, List.copyOf(years), new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
    }

    private static void write(Map<String, Fish> fish, List<Integer> years, Writer text) throws IOException {
        text.write("/* Tagged fish of every size. Occasions: "
                + years.stream().map(String::valueOf).collect(Collectors.joining(" ")) + " */\n");
        text.write("/* Intervals: "
                + IntStream.range(1, years.size())
                        .mapToObj(i -> Integer.toString(years.get(i) - years.get(i - 1)))
                        .collect(Collectors.joining(" "))
                + " */\n");
        text.write("/* A frequency of -1 is a fish that was not released alive. */\n");
        for (Map.Entry<String, Fish> entry : fish.entrySet()) {
            Fish one = entry.getValue();
            String history = years.stream()
                    .map(year -> one.years.get(year - Limits.EARLIEST_YEAR) ? "1" : "0")
                    .collect(Collectors.joining());
            text.write("/* "
                    + NOT_IN_A_COMMENT
                            .matcher(entry.getKey())
                            .replaceAll(found -> "%"
                                    + HexFormat.of()
                                            .withUpperCase()
                                            .withDelimiter("%")
                                            .formatHex(found.group().getBytes(UTF_8)))
                    + " */ " + history + (one.died() ? " -1;\n" : " 1;\n"));
        }
        text.flush();
    }
}
