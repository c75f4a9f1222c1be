package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The migration matrix of the settings, its generator, and what it took to get from one to the other. */
public record RepairedMatrix(MigrationMatrix matrix, RatingGenerator generator) {
    /** A repair that changes a one-year probability by more than this is a warning. */
    private static final double NOTABLE = 0.002;

    public static RepairedMatrix of(CreditSettings settings) {
        MigrationMatrix matrix =
                settings.matrix() == null ? MigrationMatrix.MOODYS : MigrationMatrix.of(settings.matrix());
        return new RepairedMatrix(matrix, RatingGenerator.of(matrix));
    }

    public NamedValues describe(NamedValues report) {
        return report.with("matrixRescaling", matrix.rescaling())
                .with("generatorRepair", generator.distanceFrom(matrix));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double repair = generator.distanceFrom(matrix);
        if (repair > NOTABLE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "No generator gives the migration matrix exactly; the nearest valid one changes a one-year"
                            + " probability by %.2f percentage points",
                    100 * repair));
        }
        for (Rating rating : Rating.SCALE) {
            if (!matrix.has(rating.index())) {
                warnings.add("The migration matrix has no " + rating + " row, so that rating moves and defaults as "
                        + Rating.SCALE.get(matrix.standIn(rating.index())) + " does");
            }
        }
        return warnings;
    }
}
