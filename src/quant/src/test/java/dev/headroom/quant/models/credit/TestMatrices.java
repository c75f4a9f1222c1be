package dev.headroom.quant.models.credit;

import dev.headroom.quant.settings.Keys;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Migration matrices of a user's own. */
public final class TestMatrices {
    private TestMatrices() {}

    /** Moody's, but with A, BBB and BB moving in a circle, which gives complex eigenvalues. */
    public static double[][] circling() {
        double[][] rows = MigrationMatrix.MOODYS.toArray();
        rows[2] = new double[] {0, 0.01, 0.8, 0.189, 0, 0, 0, 0, 0.001};
        rows[3] = new double[] {0, 0, 0, 0.8, 0.195, 0, 0, 0, 0.005};
        rows[4] = new double[] {0, 0, 0.15, 0, 0.8, 0.04, 0, 0, 0.01};
        return rows;
    }

    public static CreditSettings settings(CreditSettings base, double[][] rows) {
        String numbers = Arrays.stream(rows, 0, MigrationMatrix.DEFAULT)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
        return Keys.apply(base, Map.of("matrix", numbers));
    }
}
