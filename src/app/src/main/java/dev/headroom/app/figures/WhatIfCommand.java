package dev.headroom.app.figures;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Inputs;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.options.UndertakingOptions;
import dev.headroom.app.solvency.SensitivityTable;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.explain.LevelMoves;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "what-if", description = "A figure before and after a market move, a downgrade or a trade.")
public final class WhatIfCommand implements Runnable {
    private static final double BASIS_POINT = 1e-4;

    /** What {@code --json} prints. */
    public record Comparison(Figure before, Figure after) {}

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Option(names = "--portfolio", paramLabel = "FILE", description = "The holdings.")
    private @Nullable Path portfolio;

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    @Option(
            names = "--undertaking",
            paramLabel = "FILE",
            description =
                    "An undertaking instead: its solvency ratios after the change or, without one, after those that insurers publish.")
    private @Nullable Path undertaking;

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(
            names = "--shift-bp",
            paramLabel = "N",
            description = "Move every risk-free and real curve by N basis points.")
    private double shiftBp;

    @Option(
            names = "--widen-bp",
            paramLabel = "N",
            description = "Widen every rating's and state's spread by N basis points.")
    private double widenBp;

    @Option(
            names = "--move",
            paramLabel = "NAME=PCT",
            description =
                    "Move equity, property, fx, one foreign currency or one factor by so many percent, as in equity=-25. May be repeated.")
    private Map<String, Double> movesPct = new LinkedHashMap<>();

    @Option(names = "--downgrade", paramLabel = "NAME", description = "An issuer, a rating, or all. May be repeated.")
    private List<String> downgrades = new ArrayList<>();

    @Option(names = "--grades", paramLabel = "N", description = "The letter grades of a downgrade (default: 1).")
    private int grades = 1;

    @Option(
            names = "--trade",
            paramLabel = "FILE",
            description = "Positions to buy for cash, in a portfolio file. A negative notional sells.")
    private List<Path> trades = new ArrayList<>();

    @Option(names = "--json", description = "Print both figures as JSON.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        boolean changes =
                shiftBp != 0 || widenBp != 0 || !downgrades.isEmpty() || !trades.isEmpty() || !movesPct.isEmpty();
        liabilities.requireOneOwner(portfolio == null ? 0 : 1);
        Configuration configuration = settings.load();
        if (undertaking != null && portfolio == null) {
            UndertakingFile file = UndertakingOptions.read(undertaking, configuration);
            WhatIf change = changes ? whatIf(configuration, file.undertaking().currency()) : null;
            SensitivityTable.print(file, change, market, asOf, configuration, json);
        } else if (portfolio != null && undertaking == null) {
            BadInputException.require(
                    changes, "nothing is changed; give --shift-bp, --widen-bp, --move, --downgrade or --trade");
            compare(portfolio, configuration);
        } else {
            throw new BadInputException("give either --portfolio FILE or --undertaking FILE");
        }
    }

    private WhatIf whatIf(Configuration configuration, String currency) {
        List<Position> traded = trades.stream()
                .flatMap(file -> Inputs.portfolio(file, configuration, currency).positions().stream())
                .toList();
        Map<String, Double> moves = new TreeMap<>(movesPct);
        moves.replaceAll((name, percent) -> percent / 100);
        return new WhatIf(
                shiftBp * BASIS_POINT, widenBp * BASIS_POINT, downgrades, grades, traded, new LevelMoves(moves));
    }

    private void compare(Path portfolioFile, Configuration configuration) {
        Inputs inputs = Inputs.read(market, portfolioFile, liabilities, configuration);
        Portfolio held = inputs.portfolio();
        WhatIf whatIf = whatIf(configuration, held.currency());
        ModelParameters parameters = asOf.parameters(
                Pricers.scope(held).and(Pricers.scope(held.withPositions(whatIf.trades()))),
                inputs.markets(),
                configuration.model());
        WhatIf.Changed changed = whatIf.applyTo(parameters, held);
        Figure before;
        Figure after;
        try (Progress progress = Console.progress("Runs", 2)) {
            before = Engine.figure(parameters, held);
            progress.step();
            after = Engine.figure(changed.parameters(), changed.portfolio());
            progress.step();
        }
        Stream.concat(before.warnings().stream(), after.warnings().stream())
                .distinct()
                .forEach(Console::warn);
        Console.out(json ? Json.line(new Comparison(before, after)) : ExplanationText.comparison(before, after));
    }
}
