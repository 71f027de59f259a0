package org.scute.demography.fitted;

import java.util.ArrayList;
import java.util.List;
import org.scute.numerics.Finding;

/** Where a survey is too thin to bear much weight. */
final class SurveyFindings {
    private static final int FEW_RECAPTURES = 20;
    private static final int LONG_GAP_YEARS = 5;

    private SurveyFindings() {}

    /** @param recaptures those in a later season than the fish's first capture */
    static List<Finding> of(Survey survey, int recaptures) {
        List<Finding> findings = new ArrayList<>();
        if (recaptures < FEW_RECAPTURES) {
            findings.add(Finding.caution(
                    "few-recaptures",
                    "The fit has only %s in a later season, so it leans on what is usual for sturgeon. More seasons of tagging would narrow its limits."
                            .formatted(recaptures == 1 ? "one recapture" : recaptures + " recaptures")));
        }
        double[] caught = survey.caught();
        int lastNetted = 0;
        for (int t = 1; t < caught.length; t++) {
            if (caught[t] > 0) {
                if (t - lastNetted > LONG_GAP_YEARS) {
                    findings.add(Finding.note(
                            "survey-gap",
                            "Nothing was caught from %s to %s, so the fit infers those years from the ones around them."
                                    .formatted(survey.firstSeason() + lastNetted + 1, survey.firstSeason() + t - 1)));
                }
                lastNetted = t;
            }
        }
        return findings;
    }
}
