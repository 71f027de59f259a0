package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.export.Surroundings;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;

/** Simulated records of one to three files, exported together and read again. */
class RoundTripPropertiesTest {
    private static final Surroundings ALONE = new Surroundings("river", null, List.of(), Map.of());
    private static final List<String> NAMES =
            List.of("Fox", "Rivière, nord", "=1+1", "the \"pool\"", "-5", "007", "a;b", "50%2C", "Pop");
    private static final List<String> LOCI =
            List.of("Afu68", "Afu68b", "SNP_1", "SNP_3", "2_73", "27_3", "L", "L.1", "Spl 12");

    @Property(seed = "19", tries = 350)
    void tablesComeBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        tableComesBack(
                FileKind.of(pick(
                        random,
                        List.of(
                                Kind.CAPTURES,
                                Kind.SETS,
                                Kind.STOCKING,
                                Kind.TELEMETRY,
                                Kind.HARVEST,
                                Kind.COUNTS,
                                Kind.RETURNS,
                                Kind.DETECTIONS))),
                random);
    }

    @Property(seed = "23", tries = 400)
    void genotypesComeBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        boolean baseline = random.nextBoolean();
        FileKind<Genotypes.Fish, ?> kind = baseline ? FileKind.BASELINE : FileKind.MIXTURE;
        List<List<String>> codings = List.of(
                List.of("104", "108", "116"), List.of("A", "G", "T"), List.of("1", "2"), List.of("0", "1", "3"));
        Map<String, List<String>> alleles =
                LOCI.stream().collect(Collectors.toMap(locus -> locus, locus -> pick(random, codings)));
        List<Reads<Genotypes.Fish>> files = new ArrayList<>();
        for (int file = random.nextInt(3); file >= 0; file--) {
            List<String> loci = new ArrayList<>(LOCI);
            Collections.shuffle(loci, random);
            List<String> own = loci.subList(0, 1 + random.nextInt(5));
            List<Genotypes.Fish> fish = new ArrayList<>();
            for (int count = random.nextInt(5); count >= 0; count--) {
                String population = baseline ? pick(random, NAMES) : null;
                fish.add(new Genotypes.Fish(
                        random.nextInt(4) == 0 ? null : pick(random, NAMES) + " " + file + "-" + count,
                        population,
                        baseline ? "near " + population : null,
                        own.stream()
                                .map(locus -> random.nextInt(6) == 0
                                        ? null
                                        : Stream.of(pick(random, alleles.get(locus)), pick(random, alleles.get(locus)))
                                                .sorted()
                                                .collect(Collectors.joining("/")))
                                .toList()));
            }
            files.add(new Reads<>(new Report("", 0, 0, 0, 0, 0, List.of(), List.of(), List.of(), own), fish));
        }
        String format = pick(random, List.of("csv", "xlsx", "genepop", "rubias"));
        // In a table for rubias, only a heterozygote shows that 0 is an allele.
        String all = byLocus(files).toString();
        Assume.that(all.contains("/"));
        Assume.that(!format.equals("rubias") || !all.contains("=0/0") || all.matches(".*=0/[13].*"));
        byte[] exported = Reads.export(kind, files, format, ALONE);

        assertThat(byLocus(List.of(Reads.of(kind, exported))))
                .as(new String(exported, UTF_8))
                .containsExactlyInAnyOrderElementsOf(byLocus(files));
    }

    @Property(seed = "29", tries = 60)
    void marksHistoriesComeBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String file = IntStream.rangeClosed(0, random.nextInt(12))
                .mapToObj(row -> (2010 + 3 * random.nextInt(4)) + ","
                        + pick(random, List.of("985121000000101", "F 12", "AVID*012*345*678", "2019/0042", "É7")) + ","
                        + pick(random, List.of("dead", "", "")))
                .collect(Collectors.joining("\n", "year,tag,fate\n", "\n"));
        byte[] once = Reads.captures(file).export(FileKind.CAPTURES, "inp");
        Reads<CaptureRecord> again = Reads.of(FileKind.CAPTURES, once);

        assertThat(again.export(FileKind.CAPTURES, "inp")).isEqualTo(once);
        assertThat(again.records())
                .extracting("year", "tags")
                .hasSameElementsAs(Reads.captures(file).records().stream()
                        .map(fish -> tuple(fish.year(), fish.tags()))
                        .toList());
    }

    private static <R> void tableComesBack(FileKind<R, ?> kind, Random random) throws IOException {
        List<Reads<R>> files = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(
                        file -> Reads.of(kind, table(kind.kind(), file, random).getBytes(UTF_8)))
                .toList();
        byte[] exported = Reads.export(kind, files, pick(random, List.of("csv", "xlsx")), ALONE);

        assertThat(Reads.of(kind, exported).records())
                .isEqualTo(
                        files.stream().flatMap(file -> file.records().stream()).toList());
    }

    private static String header(Kind kind, Random random) {
        return switch (kind) {
            case CAPTURES -> "date,PIT,Floy,TL (in),Weight (lb),Status,site,notes,acoustic,Tag life (months),Reward";
            case HARVEST -> "date,Harvest,sex,fishery,checked,tagged,Min length (in)";
            case COUNTS -> pick(random, List.of("year,Spawners,cv (%),method", "year,YOY index,cv (%),method"));
            case RETURNS -> "Recapture date,Floy,Angler,Disposition,Reward";
            case DETECTIONS -> "Transmitter,date,Station,lat,lon,pings";
            case SETS ->
                "set_id,date,Soak (min),caught,"
                        + pick(random, List.of("Depth (m),substrate", "temp,gear", "Water temp,Crew"));
            case STOCKING -> "date,Stocked (thousands),Mean length (cm),stage,mark";
            default -> "fish,Time (EST),x,y,hpe,substrate";
        };
    }

    private static String table(Kind kind, int file, Random random) {
        Supplier<String> name = () -> '"' + pick(random, NAMES).replace("\"", "\"\"") + '"';
        Supplier<String> date =
                () -> LocalDate.of(2000, 1, 1).plusDays(random.nextInt(9000)).toString();
        Supplier<String> number = () -> pick(random, List.of("", "12.125", "37", "100.5"));
        Supplier<String> reward = () -> pick(random, List.of("", "none", "$20", "2.5"));
        Supplier<String> fate = () -> pick(random, List.of("", "kept", "released", "unknown"));

        return IntStream.rangeClosed(0, random.nextInt(5))
                .mapToObj(row -> String.join(
                        ",",
                        switch (kind) {
                            case CAPTURES ->
                                List.of(
                                        pick(random, List.of(date.get(), "2019")),
                                        pick(random, List.of("", "3D9.1C2D929849", "0123456789")),
                                        pick(random, List.of("", "F1/F2", "007")),
                                        number.get(),
                                        number.get(),
                                        pick(random, List.of("dead", "live", "harvested")),
                                        name.get(),
                                        name.get(),
                                        pick(random, List.of("", "A69-1601-7", "4711")),
                                        number.get().replace(".125", ""),
                                        reward.get());
                            case RETURNS -> List.of(date.get(), "F" + row, name.get(), fate.get(), reward.get());
                            case HARVEST ->
                                List.of(
                                        date.get(),
                                        "12",
                                        pick(random, List.of("", "F")),
                                        name.get(),
                                        pick(random, List.of("", "9")),
                                        pick(random, List.of("", "0", "2")),
                                        number.get());
                            case COUNTS ->
                                List.of(
                                        Integer.toString(1990 + 10 * file + row),
                                        pick(random, List.of("0", "12.125")),
                                        number.get(),
                                        name.get());
                            case DETECTIONS ->
                                List.of("A69-1601-" + file, date.get(), name.get(), "46.5", "-84.25", "3");
                            case SETS ->
                                List.of(
                                        "# " + file + "-" + row,
                                        date.get(),
                                        number.get(),
                                        pick(random, List.of("", "0", "4")),
                                        number.get(),
                                        pick(random, List.of("", "sand", "=x")));
                            case STOCKING ->
                                List.of(
                                        date.get(),
                                        "1.25",
                                        number.get(),
                                        pick(random, List.of("", "yearling")),
                                        name.get());
                            default ->
                                List.of(
                                        name.get(),
                                        date.get() + " 03:38:07.5",
                                        "-1.125",
                                        "2",
                                        number.get(),
                                        name.get());
                        }))
                .collect(Collectors.joining("\n", header(kind, random) + "\n", "\n"));
    }

    private static List<String> byLocus(List<Reads<Genotypes.Fish>> files) {
        return files.stream()
                .flatMap(file -> file.records().stream().map(fish -> {
                    Map<String, String> typed = new TreeMap<>();
                    IntStream.range(0, fish.genotype().size())
                            .filter(i -> fish.genotype().get(i) != null)
                            .forEach(i -> typed.put(
                                    file.report().loci().get(i), fish.genotype().get(i)));
                    return fish.sampleId() + " | " + fish.population() + " | " + fish.group() + " | " + typed;
                }))
                .toList();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
