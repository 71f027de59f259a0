package org.scute.genetics.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.genetics.Rivers;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.genotype.SampleCoder;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.kit.json.Json;
import org.scute.numerics.Seed;

class AreaSharesTest {
    private final Rivers rivers = new Rivers(1, 3, 60, 6, 0.25);
    private final SourcePopulations baseline = SourcePopulations.of(rivers.sample("b", 40, 40));
    private final SampleCoder coder = new SampleCoder();

    private static Capture capture(
            String date, String sample, String tag, double lengthMm, String site, Capture.Fate fate) {
        LocalDate day = LocalDate.parse(date);
        return new Capture(
                day,
                day.getYear(),
                List.of(tag),
                lengthMm,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                fate,
                sample,
                null,
                site,
                null);
    }

    /** The first 30 fish are spring adults in the north, and the rest fall juveniles in the south. */
    private static List<Capture> captures(GeneticSample sample) {
        List<Capture> captures = new ArrayList<>();
        for (GeneticSample.SampledFish fish : sample.fish()) {
            captures.add(
                    captures.size() < 30
                            ? capture("2020-06-30", fish.id(), "T" + fish.id(), 1100, "North", Capture.Fate.RELEASED)
                            : capture("2020-09-01", fish.id(), "T" + fish.id(), 1099, "South", Capture.Fate.RELEASED));
        }
        return captures;
    }

    private AreaMixture.Member member(String area, GeneticSample sample, List<Capture> captures) {
        coder.forgetIds();
        coder.from(area, sample.loci());
        int from = coder.size();
        sample.fish().forEach(fish -> coder.addOnce(fish.id(), fish.genotype()));
        return new AreaMixture.Member(
                area, area, from, coder.size(), sample.fish().size() - (coder.size() - from), captures);
    }

    private AreaShares shares(AreaMixture.Member... members) {
        return AreaShares.of(
                new AreaMixture(new MixtureEvidence(baseline, coder.finish()), List.of(members)),
                "base",
                AreaRules.USUAL,
                new Seed(1));
    }

    @Test
    void fishAreAllocatedWithTheirLaterCapturesAndDeathsAreSplitByShare() {
        GeneticSample sample = rivers.sample("m", 30, 10);
        List<Capture> captures = captures(sample);
        captures.add(capture("2019-07-01", null, "Tm35", 1000, "South", Capture.Fate.RELEASED));
        captures.add(capture("2021-07-01", null, "Tm35", 1150, "South", Capture.Fate.DEAD));
        captures.add(capture("2021-07-02", null, "Tm35", 1150, "South", Capture.Fate.DEAD));
        captures.add(capture("2021-07-03", null, "unsampled", 900, "South", Capture.Fate.DEAD));
        AreaShares shares = shares(member("bay", sample, captures));
        Allocation allocation = shares.allocation("bay", List.of(), Set.of("R1"), List.of());

        assertThat(allocation.rows())
                .hasSize(12)
                .allMatch(row -> row.population().equals("R1"));
        assertThat(allocation.shares()).hasSize(1);
        assertThat(allocation.shares().get(0).deaths().get(0).fish()).isCloseTo(2 * 10.5 / 41, within(0.01));
        assertThat(allocation.shares().get(0).adultShare().estimate()).isCloseTo(0.5 / 31, within(0.003));
        assertThat(shares.bySeason().strata())
                .extracting(Breakdown.StratumShares::name)
                .containsExactly("spring", "fall");
        assertThat(shares.byStage().strata())
                .extracting(Breakdown.StratumShares::sampleSize)
                .containsExactly(10, 30);
        assertThat(shares.bySite().heterogeneity().statistic())
                .isCloseTo(-2 * (30 * Math.log(0.75) + 10 * Math.log(0.25)), within(1e-4));
        assertThat(shares.byArea().strata()).isEmpty();
    }

    @Test
    void fishOfNoSeasonOrSiteAreOwnedUp() {
        GeneticSample sample = rivers.sample("m", 30, 10);
        List<Capture> captures = captures(sample);
        for (int i = 0; i < 7; i++) {
            String id = sample.fish().get(i).id();
            captures.set(i, capture("2020-07-15", id, "T" + id, 1100, i < 3 ? null : "North", Capture.Fate.RELEASED));
        }
        AreaShares shares = shares(member("bay", sample, captures));

        assertThat(shares.bySeason().warnings()).singleElement().asString().startsWith("7 of the fish");
        assertThat(shares.bySite().warnings()).singleElement().asString().startsWith("3 of the fish have no site");
        assertThat(shares.byStage().warnings()).isEmpty();
    }

    @Test
    void aParentPoolsItsChildrenAndAllocatesOnlyItsOwnFish() {
        GeneticSample inner = rivers.sample("m", 20, 0);
        // One of its fish is the child's, sent again; the others only reuse the child's ids.
        List<GeneticSample.SampledFish> own =
                new ArrayList<>(rivers.sample("m", 0, 11).fish());
        own.set(0, inner.fish().get(0));
        AreaShares shares =
                shares(member("cove", inner, captures(inner)), member("bay", rivers.of(own), captures(rivers.of(own))));

        assertThat(shares.overall().populations().get(0).maximumLikelihood().estimate())
                .isCloseTo(20.0 / 30, within(1e-6));
        assertThat(shares.assigned())
                .hasSize(10)
                .allMatch(fish -> fish.population().equals("R1"));
        assertThat(shares.byArea().strata())
                .extracting(Breakdown.StratumShares::name)
                .containsExactly("bay", "cove");
        assertThat(shares.warnings()).anyMatch(warning -> warning.contains("count once"));
    }

    @Test
    void strangersAndFishWhoseSamplesDisagreeAreNotAllocated() {
        GeneticSample sample = rivers.sample("m", 10, 10, 2);
        List<Capture> captures = captures(sample);
        captures.add(capture("2021-05-01", "m15", "Tm0", 1200, "North", Capture.Fate.RELEASED));
        assertThat(shares(member("bay", sample, captures)).assigned()).hasSize(18);
    }

    @Test
    void aStoredResultReadsBackAsItWas() {
        GeneticSample sample = rivers.sample("m", 30, 10);
        AreaShares shares = shares(member("bay", sample, captures(sample)));
        assertThat(Json.read(Json.text(shares), AreaShares.class)).isEqualTo(shares);
    }
}
