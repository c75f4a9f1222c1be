package dev.headroom.quant.capital;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.capital.Contributions.Contribution;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.revaluation.Gains;
import dev.headroom.quant.revaluation.Revaluer;
import dev.headroom.quant.revaluation.Revaluer.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Euler's allocation of the SCR: each position is revalued in the scenarios of the {@link Tail} alone. */
final class Allocation {
    /** A position's mean gains over the tail. */
    private record Parts(Map<String, Double> byRisk, double interaction, double spreadIncome) {}

    private final double scr;
    private final Map<String, Double> byRisk = new LinkedHashMap<>();
    private final Map<String, Double> byRating = new TreeMap<>();
    private final Map<String, Double> byIssuer = new TreeMap<>();
    private final Map<String, Double> byPosition = new TreeMap<>();

    Allocation(List<PricedPosition> positions, Revaluer revaluer, Tail tail, double scr) {
        this.scr = scr;
        List<Parts> parts = revalue(positions, revaluer, tail);
        // Every risk is listed before what comes from several of them.
        parts.forEach(gains -> gains.byRisk().keySet().forEach(risk -> byRisk.putIfAbsent(risk, 0.0)));
        Map<String, String> issuerNames = new TreeMap<>();
        for (int i = 0; i < positions.size(); i++) {
            PricedPosition position = positions.get(i);
            Parts gains = parts.get(i);
            double loss = 0;
            for (Map.Entry<String, Double> risk : gains.byRisk().entrySet()) {
                loss += add(risk.getKey(), risk.getValue());
            }
            loss += add("interaction", gains.interaction());
            loss += add("spread-income", gains.spreadIncome());
            byRating.merge(ratingName(position.position()), loss, Double::sum);
            byIssuer.merge(
                    issuerNames.computeIfAbsent(position.issuer(), key -> position.issuerName()), loss, Double::sum);
            byPosition.merge(position.position().id(), loss, Double::sum);
        }
    }

    /** The contributions, of which at most this many issuers and positions are named. */
    Contributions contributions(int named) {
        return new Contributions(
                settled(byRisk),
                largest(settled(byRating), Integer.MAX_VALUE),
                largest(settled(byIssuer), named),
                largest(settled(byPosition), named));
    }

    /** In the positions' order. Each one's parts depend on it alone, so the threads change no digit. */
    private static List<Parts> revalue(List<PricedPosition> positions, Revaluer revaluer, Tail tail) {
        int[] scenarios = tail.numbers();
        FactorBlock factors = tail.factors();
        Map<Thread, Workspace> workspaces = new ConcurrentHashMap<>();
        return Parallel.map(positions, position -> {
            Workspace workspace = workspaces.get(Thread.currentThread());
            if (workspace == null) {
                workspace = revaluer.workspace(scenarios.length);
                workspace.load(Horizon.ONE_YEAR, factors, scenarios);
                workspaces.put(Thread.currentThread(), workspace);
            }
            Gains gains = workspace.gains(revaluer.book(List.of(position), Horizon.ONE_YEAR));
            Map<String, Double> means = new LinkedHashMap<>();
            gains.byRisk()
                    .forEach((risk, part) -> means.put(risk, tail.mean(path -> part.byPath()[path]) + part.carry()));
            return new Parts(means, tail.mean(path -> gains.interaction()[path]), gains.spreadIncome());
        });
    }

    private double add(String risk, double gain) {
        byRisk.merge(risk, 0 - gain, Double::sum);
        return 0 - gain;
    }

    private static String ratingName(Position position) {
        PositionType type = position.type();
        boolean rated = List.of(PositionType.BOND, PositionType.FLOATER, PositionType.LOAN, PositionType.INFLATION_BOND)
                .contains(type);
        return rated ? position.rating().toString() : type.toString();
    }

    /** Spreads what single precision has left over, in proportion to size. */
    private List<Contribution> settled(Map<String, Double> amounts) {
        double left =
                scr - amounts.values().stream().mapToDouble(Double::doubleValue).sum();
        double size = amounts.values().stream().mapToDouble(Math::abs).sum();
        double share = size > 0 ? left / size : 0;
        return amounts.entrySet().stream()
                .map(entry -> new Contribution(entry.getKey(), entry.getValue() + share * Math.abs(entry.getValue())))
                .toList();
    }

    private static List<Contribution> largest(List<Contribution> all, int named) {
        List<Contribution> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(part -> -Math.abs(part.amount())));
        List<Contribution> listed = new ArrayList<>(sorted.subList(0, Math.min(named, sorted.size())));
        listed.sort(Comparator.comparingDouble(part -> -part.amount()));
        if (sorted.size() > named) {
            double rest = sorted.stream()
                    .skip(named)
                    .mapToDouble(Contribution::amount)
                    .sum();
            listed.add(new Contribution("(others)", rest));
        }
        return List.copyOf(listed);
    }
}
