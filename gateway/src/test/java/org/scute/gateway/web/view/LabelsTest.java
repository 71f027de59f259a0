package org.scute.gateway.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.kit.http.Problem;

class LabelsTest {
    private static final List<Field> OPTIONS =
            List.of(Field.text("dateOrder", "Date order", ""), Field.text("codes", "Your own codes", ""));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Check adultLengthMm and maturityAge.     | Check “Adult from (mm)” and “Age at maturity (years)”.
            It is under reportingRate.lower. Swap.   | It is under “Least share of tags reported”. Swap.
            Remove lambda, or set its harvestRule.   | Remove “Growth rate a year”, or set its “Harvest rule”.
            Use relativeTrend only.                  | Use “Against the mean” only.
            The column "maxHpe" of target.csv is odd | The column "maxHpe" of target.csv is odd
            The adults of McAdult, e.g. $1, stay.    | The adults of McAdult, e.g. $1, stay.
            """)
    void settingsAreCalledByTheirLabelsAndOtherWordsStay(String message, String shown) {
        assertThat(Labels.labelled(message)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Add columns=total_length:Length if so.      | Use “Read as total length” for "Length" if so.
            Name one, as in columns=date:Pull Date.     | Name one, as in “Read as date” for "Pull Date".
            Add dateOrder=dmy or dateOrder=mdy.         | Use "dmy" under “Date order” or "mdy" under “Date order”.
            Explain it, as in codes=fate:P=dead. Then.  | Explain it, as in "fate:P=dead" under “Your own codes”. Then.
            The cell "codes=1" is odd, and x=2.         | The cell "codes=1" is odd, and x=2.
            """)
    void aFilesOptionsAreToldAsChoicesInTheForm(String message, String shown) {
        assertThat(Labels.ofOptions(OPTIONS, message)).isEqualTo(shown);
    }

    @Test
    void aFormsOwnFieldsAreCalledByTheirLabelsAndNoRouteIsNamed() {
        Form form = Form.get(
                "/", "", List.of(Field.text("harvestSex", "Sex harvested", "").mentionedAs("harvest\\.sex")));

        assertThat(form.faulted(Problem.of(
                                422, "changes.harvest.sex needs a fit with sexes. GET /api/v1/kinds lists them."))
                        .generalError())
                .isEqualTo("“Sex harvested” needs a fit with sexes.");
    }

    @Test
    void aSearchPassesOverAccentsCapitalsAndHyphens() {
        assertThat(Words.folded("Rivière-des-Prairies")).contains(Words.folded("riviere des"));
    }
}
