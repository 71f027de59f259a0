package org.scute.gateway.web.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.kit.http.Problem;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;

class ViewTest {
    @Test
    void roundingNeverFlattersAPopulation() {
        assertThat(Words.atMost(-16.89)).isEqualTo("16.8");
        assertThat(Words.chance(0.9496)).isEqualTo("94%");
        assertThat(Words.chance(0.95)).isEqualTo("95%");
        assertThat(Words.chance(1)).isEqualTo("over 99%");
        assertThat(Words.ofTarget(0.999)).isEqualTo("99%");
        assertThat(Words.growth(0.9999)).isEqualTo("0.0%");
        assertThat(Words.growth(0.972)).isEqualTo("−2.8%");
    }

    @Test
    void anUnboundedLimitIsSaidToBeSo() {
        assertThat(Words.withLimits(new Estimate(1200, null, 300.0, null), Words::count))
                .isEqualTo("1,200 (95% limits 300 or more)");
    }

    @Test
    void aLogarithmicAxisPutsAThousandMidwayBetweenAHundredAndTenThousand() {
        Axis axis = Axis.logarithmic(100, 10_000);
        assertThat(axis.percent(1000)).isCloseTo(50, within(1e-9));
        assertThat(axis.percent(0)).isZero();
    }

    @Property(seed = "1", tries = 300)
    void axesHoldTheirDataAndLabelIt(
            @ForAll @DoubleRange(min = 1, max = 1e6) double least,
            @ForAll @DoubleRange(min = 1, max = 1e9) double factor) {
        double most = least * factor;
        for (Axis axis : List.of(Axis.logarithmic(least, most), Axis.fromZero(-least, most))) {
            assertThat(axis.from()).isLessThanOrEqualTo(least);
            assertThat(axis.to()).isGreaterThanOrEqualTo(most * (1 - 1e-12));
            assertThat(axis.ticks()).hasSizeBetween(2, 10);
        }
    }

    @Test
    void aChartDrawsLargerValuesHigher() {
        Figure figure = (Figure) new Chart("", "", "")
                .dots("", "", List.of(Chart.Point.at(0, 10), Chart.Point.at(1, 40), Chart.Point.at(2, 50)))
                .draw("");
        assertThat(figure.dots()).extracting(Figure.Dot::y).containsExactly("80.0", "20.0", "0.0");
    }

    @Test
    void aRefusalStandsBesideItsFieldWhateverItsWords() {
        Form form = Form.post("/", "", List.of(Field.number("k", "", ""), Field.number("adults", "", "")));
        assertThat(form.faulted(Problem.of(Refusal.invalid("settings.adults", "must be over k.")))
                        .inputs())
                .extracting(Form.Input::error)
                .containsExactly(null, "This must be over k.");
        assertThat(form.faulted(Problem.of(507, "No room for adults.")).generalError())
                .isEqualTo("No room for adults.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,250", "NaN", "1e999", "5d", "0x10", "12 fish"})
    void aDoubtfulNumberIsRefused(String text) {
        assertThatThrownBy(() -> new Typed(Map.of("fish", text)).number("fish"))
                .hasMessageContaining("fish is not a number");
    }
}
