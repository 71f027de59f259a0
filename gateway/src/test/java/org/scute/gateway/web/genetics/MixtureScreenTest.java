package org.scute.gateway.web.genetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.numerics.Estimate;

class MixtureScreenTest {
    @ParameterizedTest
    @CsvSource({"true,true,Rising", "true,false,Cannot be told", "false,true,Not converged"})
    void aDirectionNeedsATrendThatIsIdentifiedAndHasConverged(boolean converged, boolean identified, String words) {
        var rising = new MixtureScreen.Trend("Fox", Estimate.normal(0.1, 0.01), null);
        var trends = new MixtureScreen.Trends(
                1990, 2010, converged, Estimate.exact(0), identified, List.of(rising), List.of());

        assertThat(trends.direction(rising)).isEqualTo(words);
    }
}
