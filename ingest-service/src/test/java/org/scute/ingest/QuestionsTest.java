package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.scute.events.Kind;
import org.scute.ingest.reading.Question;

class QuestionsTest {
    private static final String SIMULATED = """
            Set Date,Pull Date,Length,Weight,Fate,Chip
            04/05/2021,05/05/2021,91.5,4100,R,985121000000101
            06/05/2021,07/05/2021,120,9800,P,985121000000102
            08/05/2021,09/05/2021,1200000,9800,R,985121000000103
            """;

    @Test
    void everyQuestionComesAtOnceWithItsLikeliestAnswer() {
        List<Question> questions = Reads.questions(Kind.CAPTURES, SIMULATED.getBytes(UTF_8));

        assertThat(questions)
                .extracting(Question::code, Question::option, Question::likeliest)
                .containsExactly(
                        tuple("ambiguous-column", "columns", "date:Set Date"),
                        tuple("which-length", "columns", "total_length:Length"),
                        tuple("unused-tags", "columns", "tag:Chip"),
                        tuple("date-order", "dateOrder", "dmy"),
                        tuple("length-unit", "lengthUnit", "cm"),
                        tuple("weight-unit", "weightUnit", "g"),
                        tuple("unknown-code", "codes", "fate:P=dead"),
                        tuple("bad-rows", "skipBadRows", null));
        assertThat(questions.get(4).samples()).startsWith("91.5", "120");
        assertThat(questions)
                .allSatisfy(question -> assertThat(question.choices()).isNotEmpty());
    }

    @Property(seed = "5", tries = 60)
    void whicheverChoicesAreMadeThereIsNoSecondRound(@ForAll long seed) {
        Random random = new Random(seed);
        String[] answers = Reads.questions(Kind.CAPTURES, SIMULATED.getBytes(UTF_8)).stream()
                .map(question -> question.option() + "="
                        + question.choices()
                                .get(random.nextInt(question.choices().size())))
                .toArray(String[]::new);

        assertThat(Reads.questions(Kind.CAPTURES, SIMULATED.getBytes(UTF_8), answers))
                .extracting(Question::code)
                .isSubsetOf("bad-rows");
    }

    @Test
    void aSwappedDateIsLikelierWrongThanItsOwnMonthAndDay() {
        String file = "Date,YYYY,MM,DD\n2021-03-06,2021,6,3\n";
        Question question = Reads.questions(Kind.CAPTURES, file.getBytes(UTF_8)).get(0);

        assertThat(question.choices()).containsExactly("ignore:Date", "ignore:YYYY,ignore:MM,ignore:DD");
        assertThat(Reads.captures(file, "columns=" + question.likeliest())
                        .first()
                        .date())
                .isEqualTo("2021-06-03");
    }

    @Test
    void namingAFurtherColumnOfTagsKeepsTheOthers() {
        String file = "year,Floy,Chip\n2021,F1,985121000000101\n";
        Question question = Reads.questions(Kind.CAPTURES, file.getBytes(UTF_8)).get(0);

        assertThat(Reads.captures(file, "columns=" + question.likeliest())
                        .first()
                        .tags())
                .containsExactly("985.121000000101", "F1");
    }

    @Test
    void anEmptyColumnIsNoRival() {
        assertThat(Reads.captures("Set Date,Pull Date\n,2021-05-14\n").first().date())
                .isEqualTo("2021-05-14");
    }

    @Test
    void aMissingColumnIsLookedForByItsValues() {
        assertThat(Reads.questions(Kind.CAPTURES, "Crew,When,TL\nA,2021-05-14,912\n".getBytes(UTF_8)))
                .extracting(Question::likeliest)
                .containsExactly("date:When", "mm");
    }

    @Test
    void aQuestionThatNoNumberHangsOnDoesNotHoldTheFileUp() {
        String file = "year,sex\n2021,SF\n";

        assertThat(Reads.captures(file).first().sex()).isNull();
        assertThat(Reads.questions(Kind.CAPTURES, file.getBytes(UTF_8)))
                .extracting(Question::likeliest)
                .containsExactly("sex:SF=female");
    }
}
