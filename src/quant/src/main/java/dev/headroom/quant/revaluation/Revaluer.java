package dev.headroom.quant.revaluation;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.revaluation.grid.GridRevaluer;
import dev.headroom.quant.revaluation.grid.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Revalues a portfolio's positions, or any of them, in scenarios. Safe for use by several threads. */
public final class Revaluer {
    private final Map<PricingBasis, GridRevaluer> grids = new HashMap<>();
    private final Map<Seen, Timeline> timelines = new HashMap<>();

    private record Seen(PricingBasis basis, Horizon horizon) {}

    /** Some positions, laid out for one horizon. Safe for use by several threads. */
    public static final class Book {
        private final List<SubBook> subBooks;

        private Book(List<SubBook> subBooks) {
            this.subBooks = subBooks;
        }

        /** What the payments' spreads earn up to the horizon, in the reporting currency, whether or not that counts. */
        public double spreadIncome() {
            return subBooks.stream().mapToDouble(SubBook::spreadIncome).sum();
        }
    }

    /** One thread's working space for a fixed number of paths. */
    public final class Workspace {
        private final int paths;
        private final Map<PricingBasis, GridRevaluer.Workspace> byBasis = new HashMap<>();
        private FactorBlock factors = FactorBlock.of(Map.of());

        private Workspace(int paths) {
            this.paths = paths;
            grids.forEach((basis, revaluer) -> byBasis.put(basis, revaluer.workspace(paths)));
        }

        /** Takes some scenarios and their numbers within the run. */
        public void load(Horizon horizon, FactorBlock loaded, int[] scenarios) {
            factors = loaded;
            byBasis.values().forEach(workspace -> workspace.load(horizon, loaded, scenarios));
        }

        public void load(Horizon horizon, ScenarioBlock block) {
            int first = block.index() * Drivers.PATHS;
            load(
                    horizon,
                    block.at(horizon),
                    IntStream.range(first, first + Drivers.PATHS).toArray());
        }

        /** The gains of a book of the horizon that is loaded. */
        public Gains gains(Book book) {
            Gains gains = new Gains(paths);
            book.subBooks.forEach(subBook -> subBook.addTo(gains, this));
            return gains;
        }

        int paths() {
            return paths;
        }

        FactorBlock factors() {
            return factors;
        }

        GridRevaluer.Workspace grids(PricingBasis basis) {
            return requireNonNull(byBasis.get(basis));
        }
    }

    public Revaluer(List<PricedPosition> positions) {
        byBasis(SubBook.onGrids(positions)).forEach((basis, held) -> {
            GridRevaluer revaluer = new GridRevaluer(held.get(0).market(), held);
            grids.put(basis, revaluer);
            for (Horizon horizon : Horizon.values()) {
                timelines.put(new Seen(basis, horizon), revaluer.timeline(horizon));
            }
        });
    }

    /** Positions by their basis, in the order in which each basis first occurs. */
    public static Map<PricingBasis, List<PricedPosition>> byBasis(List<PricedPosition> positions) {
        return positions.stream()
                .collect(Collectors.groupingBy(
                        position -> position.market().basis(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Lays out some of the positions that this revaluer was made for. */
    public Book book(List<PricedPosition> positions, Horizon horizon) {
        List<SubBook> subBooks = new ArrayList<>();
        byBasis(positions)
                .forEach((basis, held) -> subBooks.add(
                        new SubBook(held, horizon, timeline(basis, horizon).orElse(null))));
        return new Book(subBooks);
    }

    /** Empty for a basis on which no position is valued on the grids. */
    public Optional<Timeline> timeline(PricingBasis basis, Horizon horizon) {
        return Optional.ofNullable(timelines.get(new Seen(basis, horizon)));
    }

    public Workspace workspace(int paths) {
        return new Workspace(paths);
    }
}
