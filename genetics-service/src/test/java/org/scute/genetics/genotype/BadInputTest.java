package org.scute.genetics.genotype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.genetics.Rivers;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.numerics.Refusal;

class BadInputTest {
    private static final GeneticSample BASELINE = Rivers.written("Afu-68,Spl 120", "a A 1/2 3/3", "b B 1/1 3/4");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X1,X2 | m - 1/2 3/3 | no typed loci in common",
                "Afu68,Spl120 | m - - - | no typed loci in common",
                "Afu68,Spl120 | m - 1/2/3/4 3/3 | ploidy",
                "Afu68,Spl120 | m - 1 3/3 | not two alleles",
                "Afu68,Spl120 | m - NA/NA 3/3 | null where it is missing",
                "Afu68,Spl120 | m - 1/2 | 1 genotypes for 2 loci",
                "Afu68,AFU_68 | m - 1/2 1/2 | duplicates once case",
                "Afu68 | m - 1/2;m - 1/1 | \"m\" is a duplicate",
                "Afu68 | m - 1/2;n - 0/0 | looks like a missing genotype"
            })
    void aMixtureThatCannotBeUsedIsRefusedWithItsCause(String loci, String rows, String cause) {
        assertThatThrownBy(() -> MixtureEvidence.of(BASELINE, Rivers.written(loci, rows.split(";"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a A 1/2 3/3;b B - - | No fish is typed at any locus in population B",
                "a A 1/2 3/3;b B - 3/4 | No fish of population B is typed at the loci",
                "a A 1/2 3/3;b - 1/2 3/4 | has no population",
                "a A 1/2 3/3;b A 1/2 3/4 | only one population"
            })
    void aBaselineThatCannotBeUsedIsRefusedWithItsCause(String rows, String cause) {
        assertThatThrownBy(() ->
                        MixtureEvidence.of(Rivers.written("L1,L2", rows.split(";")), Rivers.written("L1", "m - 1/2")))
                .hasMessageContaining(cause);
    }

    @Test
    void lociMatchWhateverTheirCaseAndOrder() {
        var tidy = MixtureEvidence.of(BASELINE, Rivers.written("Afu-68,Spl 120", "m - 1/2 3/4"));
        var untidy = MixtureEvidence.of(BASELINE, Rivers.written("SPL_120,Other,afu68", "m - 04/03 7/7 2/1"));
        assertThat(untidy.likelihoods().scaled(0))
                .containsExactly(tidy.likelihoods().scaled(0));
        assertThat(untidy.warnings()).anyMatch(warning -> warning.contains("left out: Other"));
    }

    @Test
    void allelesSizedDifferentlyGetAWarningThatNamesTheLocus() {
        var evidence = MixtureEvidence.of(BASELINE, Rivers.written("Afu68,Spl120", "m - 1/2 5/6", "n - 1/1 3/6"));
        assertThat(evidence.warnings())
                .filteredOn(warning -> warning.contains("size alleles"))
                .singleElement()
                .asString()
                .startsWith("At Spl120,");
    }

    @Test
    void filesOfSeveralLaboratoriesArePooledAndCheckedAgainstEachOther() {
        var coder = new BaselineCoder(Map.of("Oconto", "op", "Peshtigo", "op", "Foxx", "fox"));
        coder.from("one", List.of("L1", "L2"));
        coder.add("a", "Oconto", null, List.of("1/2", "3/3"));
        coder.from("two", List.of("l2", "L1", "L3"));
        coder.add("b", "Peshtigo", null, List.of("5/5", "1/2", "8/8"));
        assertThatThrownBy(() -> coder.add("a", "Fox", null, List.of("5/5", "1/2", "8/8")))
                .hasMessageContaining("both one and two");
        SourcePopulations baseline = coder.finish();
        assertThat(baseline.names()).containsExactly("op");
        assertThat(baseline.counts(0).copiesIn(0)).containsExactly(2, 2);
        assertThat(BaselineChecks.of(baseline).warnings())
                .anyMatch(warning -> warning.startsWith("At L2, most alleles in two"))
                .anyMatch(warning -> warning.contains("no file has: Foxx"));
    }

    @Test
    void onePopulationThatTwoFilesSpellDifferentlyIsNamedUntilItIsMapped() {
        assertThat(warningsOfTwoSpellings(Map.of()))
                .anyMatch(warning -> warning.startsWith("Fox and FOX count as two"));
        assertThat(warningsOfTwoSpellings(Map.of("FOX", "Fox"))).noneMatch(warning -> warning.contains("count as two"));
    }

    private static List<String> warningsOfTwoSpellings(Map<String, String> renamed) {
        var coder = new BaselineCoder(renamed);
        coder.from("one", List.of("L1"));
        coder.add("a", "Fox", null, List.of("1/2"));
        coder.from("two", List.of("L1"));
        coder.add("b", "FOX", null, List.of("1/1"));
        return BaselineChecks.of(coder.finish()).warnings();
    }

    @Test
    void chanceMatchesAtWeakLociAreNotCalledDuplicates() {
        var found = NearIdentical.among(Samples.ofMixture(new Rivers(1, 1, 7, 2, 0.1).sample("f", 400)));
        assertThat(found.pairs()).isEmpty();
        assertThat(found.warning("mixture")).get().asString().contains("vary too little");
    }

    @ParameterizedTest
    @CsvSource({"8,0", "12,1", "60,3", "100,5", "200,10", "400,20", "700,30"})
    void nearIdenticalFishAreFoundUpToTheAllowedDifferences(int loci, int allowed) {
        var rivers = new Rivers(1, 1, loci, 10, 0.01);
        List<GeneticSample.SampledFish> fish =
                new ArrayList<>(rivers.sample("f", 150).fish());
        for (int differences : new int[] {allowed, allowed + 1}) {
            List<String> copy = new ArrayList<>(fish.get(63 + differences).genotype());
            IntStream.range(0, differences).forEach(l -> copy.set(l, "7/7"));
            copy.set(loci - 1, differences == 0 ? null : copy.get(loci - 1));
            fish.add(new GeneticSample.SampledFish("copy" + differences, null, null, null, null, copy));
        }
        assertThat(NearIdentical.among(Samples.ofMixture(rivers.of(fish))).pairs())
                .containsExactly(new NearIdentical.MatchingPair(
                        "f" + (63 + allowed), "copy" + allowed, allowed == 0 ? loci - 1 : loci, allowed));
    }
}
