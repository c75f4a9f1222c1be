package dev.headroom.quant.pricing.loans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.check.Check;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpreadStudiesTest {
    @Test
    void varianceGrowsWithTheSquareOfTheSpreadAndFasterThanThatOfTheRange() {
        List<Check> checks = SpreadStudies.run(1);
        double[] variances = checks.stream()
                .filter(check -> check.name().endsWith("variance"))
                .mapToDouble(Check::value)
                .toArray();

        assertThat(checks).allMatch(Check::passed);
        assertThat(variances[1] / variances[0]).isCloseTo(4, within(0.1));
        assertThat(variances[7] / variances[5]).isGreaterThan(4.1);
    }
}
