package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.models.credit.SpreadProjection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spreads by tenor in a scenario file, of a currency's ratings or of one state. A spread is today's plus the model's change, as in the SCR. */
public final class RatingProjection implements FactorProjection {
    private final List<Rating> ratings;
    private final List<Column> columns;
    private final List<String> warnings;
    private final @Nullable SpreadProjection model;

    /** Today's spread less the model's, by rating and tenor. */
    private final double[][] residuals;

    static RatingProjection ofRatings(FactorId factor, CreditRisk credit, ProjectionRequest request) {
        List<Rating> quoted = Rating.SCALE.stream().filter(credit::isQuoted).toList();
        List<Rating> ratings = Objects.requireNonNullElse(request.ratings(), quoted.isEmpty() ? Rating.SCALE : quoted);
        List<Rating> modelled =
                ratings.stream().filter(rating -> !quoted.contains(rating)).toList();
        return new RatingProjection(
                credit,
                request,
                ratings,
                ratings.stream()
                        .flatMap(rating -> request.curve(factor, "spread_" + rating).stream())
                        .toList(),
                modelled.isEmpty()
                        ? List.of()
                        : List.of("No quotes for " + modelled + " in " + factor.currency()
                                + ", which start from the model's spread curves"));
    }

    /** A state has one curve, which is that of each of its ratings. */
    public static RatingProjection ofState(FactorId factor, CreditRisk credit, ProjectionRequest request) {
        return new RatingProjection(
                credit,
                request,
                List.of(Rating.AAA),
                request.curve(factor, "sovereign_" + factor.name()),
                request.measure() == Measure.RISK_NEUTRAL
                        ? List.of("Sovereign spreads have no risk-neutral model, and stay at today's")
                        : List.of());
    }

    private RatingProjection(
            CreditRisk credit,
            ProjectionRequest request,
            List<Rating> ratings,
            List<Column> columns,
            List<String> warnings) {
        this.ratings = ratings;
        this.columns = columns;
        this.warnings = warnings;
        model = ratings.isEmpty() ? null : credit.projection(request.grid());
        residuals = ratings.stream()
                .map(rating -> request.tenors().stream()
                        .mapToDouble(Tenor::years)
                        .map(tenor -> credit.spreadToday(rating, rating, tenor) - credit.spread(rating, tenor))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Paths start() {
        Optional<SpreadProjection.Paths> started = Optional.ofNullable(model).map(SpreadProjection::start);
        return new Paths() {
            @Override
            public void advance(Drivers drivers) {
                started.ifPresent(paths -> paths.advance(drivers));
            }

            @Override
            public void read(Function<FactorId, double[]> deflators, double[][] spreads) {
                started.ifPresent(paths -> fill(paths, spreads));
            }
        };
    }

    private void fill(SpreadProjection.Paths paths, double[][] spreads) {
        for (int rating = 0; rating < residuals.length; rating++) {
            for (int tenor = 0; tenor < residuals[rating].length; tenor++) {
                double[] column = spreads[rating * residuals[rating].length + tenor];
                paths.spreads(ratings.get(rating), tenor, column);
                for (int path = 0; path < column.length; path++) {
                    column[path] += residuals[rating][tenor];
                }
            }
        }
    }
}
