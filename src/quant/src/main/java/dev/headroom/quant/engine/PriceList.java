package dev.headroom.quant.engine;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Today's value of each position of a portfolio, in its reporting currency. It takes no scenarios.
 *
 * @param value net assets
 * @param positions in the portfolio's order; one that has matured is worth nothing
 */
public record PriceList(
        String portfolio, LocalDate asOf, String currency, double value, List<Line> positions, List<String> warnings) {
    /**
     * One position.
     *
     * @param value with accrued interest
     * @param dv01 half the value with every zero rate a basis point lower, less that with them a basis point higher
     */
    public record Line(String id, double value, double accrued, double dv01) {}

    public static PriceList of(ModelParameters parameters, Portfolio portfolio) {
        Warnings warnings = new Warnings();
        portfolio.warnings().forEach(warnings::add);
        parameters.warnings().forEach(warnings::add);
        List<PricedPosition> priced = PricedPosition.all(portfolio, PricingMarket.of(parameters), warnings);
        Map<String, List<Line>> byId = new LinkedHashMap<>();
        portfolio.positions().forEach(position -> byId.putIfAbsent(position.id(), new ArrayList<>()));
        Parallel.map(priced, held -> new Line(held.position().id(), held.value(), held.accrued(), held.dv01()))
                .forEach(line ->
                        byId.computeIfAbsent(line.id(), id -> new ArrayList<>()).add(line));
        List<Line> lines = new ArrayList<>();
        byId.forEach((id, held) -> lines.addAll(held.isEmpty() ? List.of(new Line(id, 0, 0, 0)) : held));
        return new PriceList(
                portfolio.id(),
                parameters.asOf(),
                parameters.currency(),
                priced.stream().mapToDouble(PricedPosition::value).sum(),
                lines,
                warnings.list());
    }
}
