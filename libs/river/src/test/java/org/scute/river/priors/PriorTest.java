package org.scute.river.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;

class PriorTest {
    private static final Path MANUAL = Path.of("../../docs/priors.md");

    @ParameterizedTest
    @EnumSource
    void itsRangeHoldsNinetyFivePercentOnTheTapeAndOffIt(Prior prior) {
        var unknown = new Parameters(PriorSet.USUAL, 1);
        Var value = unknown.of(prior);
        Prior.Row row = prior.row();
        for (double[] point :
                new double[][] {{-Estimate.Z95, row.lower()}, {0, row.median()}, {Estimate.Z95, row.upper()}}) {
            assertThat(prior.ofDeviates().applyAsDouble(point[0])).isCloseTo(point[1], within(1e-9));
            assertThat(new Values(unknown.tape(), new double[] {point[0]}).of(value))
                    .isCloseTo(point[1], within(1e-9));
        }
        assertThat(prior.ofDeviates().applyAsDouble(6)).isLessThan(PriorSet.USUAL.ceiling(prior));
    }

    /** {@code -Dpriors=update} writes the manual's table again. */
    @Test
    void theManualHasThisTable() throws IOException {
        String table = "| Prior | Median | 95% from | to | Unit | Reason |\n|---|--:|--:|--:|---|---|\n"
                + Prior.table().stream()
                        .map(row -> "| `%s` | %s | %s | %s | %s | %s |\n"
                                .formatted(
                                        row.name(),
                                        figure(row.median()),
                                        figure(row.lower()),
                                        figure(row.upper()),
                                        row.unit(),
                                        row.reason()))
                        .collect(Collectors.joining());
        if ("update".equals(System.getProperty("priors"))) {
            Files.writeString(MANUAL, Files.readString(MANUAL).replaceFirst("(?m)^\\| Prior \\|.*\n(\\|.*\n)*", table));
        }
        assertThat(Files.readString(MANUAL)).contains(table + "\n");
    }

    private static String figure(double value) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(BigDecimal.valueOf(value)
                        .round(new MathContext(value > 0.9 && value < 1 ? 3 : 2))
                        .setScale(6, RoundingMode.HALF_UP));
    }
}
