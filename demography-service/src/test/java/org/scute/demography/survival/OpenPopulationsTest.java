package org.scute.demography.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.scute.demography.survival.CormackJollySeber.History;
import org.scute.demography.survival.CormackJollySeber.Variation;
import org.scute.demography.survival.TagLoss.Recapture;
import org.scute.demography.survival.TagLoss.Remaining;
import org.scute.numerics.Refusal;

/** Each history is given its expected number of fish, so the estimates must be the rates that made them. */
class OpenPopulationsTest {
    private final Map<String, Double> expected = new TreeMap<>();

    @Test
    void popanFindsTheFishThatEnterAndStay() {
        double[] entering = {600_000, 100_000, 0, 300_000};
        IntStream.range(0, 4).forEach(t -> live("0".repeat(t), entering[t], 1, true, 0, 0));
        var found = Popan.estimate(new Popan.PopanRequest(histories(), null, null, null, null));

        assertThat(found.survival().get(0).estimate()).isCloseTo(0.8, within(1e-3));
        assertThat(found.superpopulation().estimate()).isCloseTo(1e6, withinPercentage(0.1));
        assertThat(found.abundance().get(3).estimate())
                .isCloseTo(600_000 * 0.512 + 100_000 * 0.64 + 300_000, withinPercentage(0.2));
        assertThat(found.growthRate().get(1).estimate()).isCloseTo(0.8, within(2e-3));
    }

    @Test
    void theRobustDesignTellsGoingAwayFromDying() {
        live("", 1e6, 2, true, 0.6, 0.25);
        var found = RobustDesign.estimate(new RobustDesign.RobustRequest(
                histories(), List.of(2, 2, 2, 2), null, null, null, RobustDesign.Emigration.MARKOV, null));

        assertThat(found.survival().get(0).estimate()).isCloseTo(0.8, within(1e-3));
        assertThat(found.emigration().estimate()).isCloseTo(0.6, within(1e-3));
        assertThat(found.stayingAway().estimate()).isCloseTo(0.25, within(2e-3));
        assertThat(found.abundance().get(1).estimate()).isCloseTo(1e6 * 0.8 * 0.4, withinPercentage(0.2));
    }

    /** Of the fish that kept their first tag, 60 in 80 kept the second. */
    @Test
    void aTagThatIsNeverLostIsAtItsBound() {
        var found = TagLoss.estimate(new TagLoss.TagLossRequest(
                List.of(new Recapture(2, Remaining.BOTH, 60), new Recapture(2, Remaining.FIRST, 20)), null, null));

        assertThat(found.tags().get(0).hazard().estimate()).isZero();
        assertThat(found.tags().get(0).hazard().se()).isNull();
        assertThat(found.tags().get(1).yearlyLoss().estimate()).isCloseTo(1 - Math.sqrt(0.75), within(1e-6));
        assertThat(found.tags().get(1).hazard().se()).isCloseTo(Math.sqrt(0.25 / 60) / 2, withinPercentage(0.1));
        assertThat(found.warnings()).singleElement().asString().contains("bound");
    }

    @Test
    void namesWhatIsMissing() {
        List<History> once = List.of(new History("1000", 5, null), new History("0010", 5, null));
        refuses(() -> Popan.estimate(new Popan.PopanRequest(once, null, null, null, null)), "recapture");
        refuses(() -> robust(once, List.of(2, 2), null), "within");
        refuses(() -> robust(List.of(new History("1100", 5, null)), List.of(2, 2), null), "later");
        refuses(() -> robust(once, List.of(2, 3), null), "secondaryOccasions");
        refuses(() -> robust(once, List.of(1, 3), null), "secondaryOccasions");
        refuses(() -> robust(once, List.of(2, 2), RobustDesign.Emigration.RANDOM), "needs 3");
        refuses(
                () -> TagLoss.estimate(
                        new TagLoss.TagLossRequest(List.of(new Recapture(1, Remaining.FIRST, 9)), null, null)),
                "both");
    }

    /** A dozen fish allow little, but they must never give a crash or a NaN. */
    @Test
    void anyFewHistoriesGiveSoundLimitsOrAReason() {
        var random = new Random(1);
        int answered = 0;
        for (int trial = 0; trial < 150; trial++) {
            List<History> histories = new ArrayList<>();
            for (int fish = 0; fish < 12; fish++) {
                histories.add(new History(
                        Integer.toBinaryString(257 + (random.nextInt(255) & random.nextInt(256)))
                                .substring(1),
                        1,
                        random.nextInt(9) == 0));
            }
            Variation survival = Variation.values()[trial % 2];
            Variation detection = Variation.values()[trial / 2 % 2];
            try {
                var abundance = trial % 3 == 0
                        ? Popan.estimate(new Popan.PopanRequest(histories, survival, detection, null, null))
                                .abundance()
                        : RobustDesign.estimate(new RobustDesign.RobustRequest(
                                        histories,
                                        List.of(2, 2, 2, 2),
                                        survival,
                                        detection,
                                        null,
                                        RobustDesign.Emigration.values()[trial / 4 % 3],
                                        null))
                                .abundance();
                assertThat(abundance)
                        .allMatch(one -> one.estimate() >= 0 && (one.lower() == null || one.lower() <= one.estimate()));
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.reason()).endsWith(".");
            }
        }
        assertThat(answered).isGreaterThan(75);
    }

    private static void robust(List<History> histories, List<Integer> secondaries, RobustDesign.Emigration emigration) {
        RobustDesign.estimate(
                new RobustDesign.RobustRequest(histories, secondaries, null, null, null, emigration, null));
    }

    private static void refuses(ThrowableAssert.ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    /** Follows fish through four seasons of so many days, with survival 0.8 and a daily detection of 0.3. */
    private void live(String history, double fish, int days, boolean present, double leaving, double staying) {
        for (int pattern = 0; pattern < (present ? 1 << days : 1); pattern++) {
            int caught = Integer.bitCount(pattern);
            double those = present ? fish * Math.pow(0.3, caught) * Math.pow(0.7, days - caught) : fish;
            String longer =
                    history + Integer.toBinaryString(pattern + (1 << days)).substring(1);
            boolean last = longer.length() == 4 * days;
            expected.merge(longer + "0".repeat(4 * days - longer.length()), those * (last ? 1 : 0.2), Double::sum);
            if (!last) {
                double away = present ? leaving : staying;
                live(longer, those * 0.8 * (1 - away), days, true, leaving, staying);
                live(longer, those * 0.8 * away, days, false, leaving, staying);
            }
        }
    }

    private List<History> histories() {
        return expected.entrySet().stream()
                .filter(each -> each.getKey().contains("1"))
                .map(each -> new History(each.getKey(), (int) Math.round(each.getValue()), null))
                .toList();
    }
}
