package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.Question;
import org.scute.numerics.Refusal;

class GenotypeTest {
    static final String GENEPOP =
            "title\nLoc A, LocB\nPop\na1, 116108 0304\na2, 000000\n 0404\nPOP\nb1 , 108108 0300\n";
    static final String FSTAT = "2 2 116 3\nLoc A\nLocB\n1 116108 3004\n1 0 004004\n2 108108 003000\n";
    static final String STRUCTURE =
            "LocA LocB\na1 1 116 3\na1 1 108 4\na2 1 -9 4\na2 1 -9 4\nb1 2 108 3\nb1 2 108 -9\n";
    static final String TABLE =
            "sample_id,population,Loc A,LocB\na1,Fox,116/108,03/04\na2,Fox,NA,4/4\nb1,Wolf,108/108,3/0\n";

    static List<String> formats() {
        return List.of(
                GENEPOP,
                FSTAT,
                STRUCTURE,
                "LocA LocB\na1 1 0 116 108 3 4\na2 1 0 -9 -9 4 4\nb1 2 0 108 108 3 -9\n",
                TABLE,
                "indiv;collection;LocA_1;LocA_2;LocB;\na1;Fox;116;108;3;4\na2;Fox;;;4;4\nb1;Wolf;108;108;3;0\n");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameFish(String file) {
        Reads<Genotypes.Fish> read =
                file.contains("Fox") ? Reads.baseline(file) : Reads.baseline(file, "populations=Fox,Wolf");
        assertThat(read.records())
                .extracting(fish -> fish.population() + " " + fish.genotype())
                .containsExactly("Fox [108/116, 3/4]", "Fox [null, 4/4]", "Wolf [108/108, null]");
        assertThat(read.report().loci())
                .extracting(name -> name.replace(" ", ""))
                .containsExactly("LocA", "LocB");
        assertThat(read.warnings()).contains("only one allele");
    }

    @Test
    void theLastFishCountsWithoutALineEndAndHaploidLociAreLeftOut() {
        Reads<Genotypes.Fish> read = Reads.baseline("\nLocA\nmtDNA\npop\nRiver, 0102 01\nRiver, 0202 02");
        assertThat(read.records())
                .containsExactly(
                        new Genotypes.Fish(null, "River", null, List.of("1/2")),
                        new Genotypes.Fish(null, "River", null, List.of("2/2")));
        assertThat(read.warnings()).contains("\"mtDNA\" is haploid");
    }

    @Test
    void lociNumberedInTurnAreNotTakenForOne() {
        assertThat(Reads.baseline("id,pop,Spl-1,Spl-2,SNP_1,SNP_2\na,Fox,1/2,3/4,AG,CC\n")
                        .report()
                        .loci())
                .containsExactly("Spl-1", "Spl-2", "SNP_1", "SNP_2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,pop,L~a,Fox,1/2/3/4                    | ploid
            id,pop,L,L.1,L.2,L.3~a,Fox,1,2,3,4        | ploid
            t~L~Pop~a, 101102103104                   | ploid
            2 1~PLOIDY 4 L~POP a                      | ploid
            L M~a 1 1 2~a 1 1 2~a 1 1 2               | ploid
            id,pop,L~a,Fox,1/2~a,Fox,1/1              | duplicate
            id,pop,L,l~a,Fox,1/2,1/1                  | name of another
            id,pop,L~a,Fox,1/2~b,Fox,2-Jan            | into a date
            t~L~M~Pop~a, 0101~b, 0101 0101            | 1 genotypes
            t~L~Pop~a, 101102~b, 0102                 | fewer digits
            a 1 1 2~b 1 1 2                           | option loci
            id,L~a,1/2                                | population
            t~mt~pop~a, 0005~b, 0007                  | no locus with two alleles
            id,pop,L~a,Fox,108/0                      | two alleles at any locus
            """)
    void whatCannotBeUsedIsNamed(String file, String words) {
        assertThatThrownBy(() -> Reads.baseline(file.replace('~', '\n')))
                .isInstanceOfAny(Refusal.class, BadRows.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t~2_73,27_3~pop~a, 0103 0202                                  |                   | [2_73, 27_3] [1/3, 2/2]
            id,pop,L,L.1,Lb,Lb.1~a,Fox,101,105,150,154                    |                   | [L, Lb] [101/105, 150/154]
            id,pop,L,Lb,L.1,Lb.1~a,Fox,101,150,105,154                    |                   | [L, Lb] [101/105, 150/154]
            id,pop,A_1,B_1,A_2,B_2~a,Fox,101,150,105,154                  |                   | [A, B] [101/105, 150/154]
            id,pop,L7a,L7b,L7ba,L7bb~a,Fox,101,105,150,154                |                   | [L7, L7b] [101/105, 150/154]
            id,pop,SNP_1,SNP_1.1,SNP_3,SNP_3.1~a,Fox,A,G,T,C              |                   | [SNP_1, SNP_3] [A/G, C/T]
            id,pop,E,N,L,L.1~a,Fox,469612,5384411,108,116                 |                   | [L] [108/116]
            id,pop,Ref,Taken,L~a,Fox,104912,5/14/2021,108116              |                   | [L] [108/116]
            id,pop,P_1,P_2,L~a,Fox,48.51,-92.27,1/2                       |                   | [L] [1/2]
            id,pop,a,b,c~s,Fox,0/0,0/1,1/1                                |                   | [a, b, c] [0/0, 0/1, 1/1]
            id,pop,a,b,c~s,Fox,0/0,1/2,2/2                                |                   | [a, b, c] [null, 1/2, 2/2]
            id,pop,a,b~s,Fox,0/0,0/2                                      | alleles=from-zero | [a, b] [0/0, 0/2]
            id,pop,snp_1,snp_2,snp_3,snp_4~s,Fox,0,1,2,-1                 | alleles=dosage    | [snp_1, snp_2, snp_3, snp_4] [0/0, 0/1, 1/1, null]
            `# Stacks~\t\t12_5\t40_77~f\tE\t1\t2~f\tE\t3\t2`              |                   | [12_5, 40_77] [1/3, 2/2]
            `# Stacks~\t\t12\t40~f\tE\t1\t0~f\tE\t4\t0`                   |                   | [12, 40] [1/4, null]
            `E_1  \t\t\t\t\t0\t-9\t0~E_1  \t\t\t\t\t3\t-9\t0`             | populations=East  | [locus1, locus2, locus3] [0/3, null, 0/0]
            """)
    void otherProgramsLayoutsAreRead(String file, String option, String expected) {
        Reads<Genotypes.Fish> read = Reads.baseline(
                file.replace('~', '\n') + "\n", Stream.ofNullable(option).toArray(String[]::new));

        assertThat(read.report().loci() + " " + read.first().genotype()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,pop,snp_1,snp_2,snp_3,snp_4~s,Fox,1,2,0,1 | dosage
            id,pop,snp_1,snp_2~s,Fox,1,2                 | dosage
            id,pop,rs7,rs91,rs104~s,Fox,1,2,0            | dosage
            id,pop,a,b~s,Fox,0/0,0/2                     | from-zero
            """)
    void smallNumbersThatMayMeanTwoThingsAreAskedAbout(String file, String likeliest) {
        assertThat(Reads.questions(Kind.BASELINE, file.replace('~', '\n').getBytes(UTF_8)))
                .extracting(Question::option, Question::likeliest)
                .containsExactly(tuple("alleles", likeliest));
    }
}
