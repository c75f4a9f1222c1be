package dev.headroom.app.figures;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Inputs;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scr", description = "The figure of one portfolio on one date, without a broker.")
public final class ScrCommand implements Runnable {
    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Option(names = "--portfolio", required = true, paramLabel = "FILE", description = "The holdings.")
    private Path portfolio = Path.of("");

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--json", description = "Print the figure as JSON.")
    private boolean json;

    @Option(names = "--contributions", description = "List the contribution of every issuer and position.")
    private boolean contributions;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Inputs inputs = Inputs.read(market, portfolio, liabilities, configuration);
        ModelParameters parameters = inputs.parameters(asOf, configuration.model());
        Valuation valuation = Valuation.of(parameters, inputs.portfolio());
        Figure figure;
        try (Progress progress = Console.progress(
                "Scenario blocks", ScenarioBlock.count(configuration.model().scenarios()))) {
            figure = valuation.merge(Engine.valueBlocks(parameters, valuation, progress::step), contributions);
        }
        figure.warnings().forEach(Console::warn);
        Console.out(
                json
                        ? jsonOf(figure, asOf.heldSnapshots(Pricers.scope(inputs.portfolio()), inputs.markets()))
                        : FigureText.full(figure, contributions));
    }

    /** The figure is the last good date's, as a pipeline published it, so the warnings of a later date are laid on top. */
    private static String jsonOf(Figure figure, List<String> held) {
        JsonNode tree = Json.tree(figure);
        held.forEach(tree.withArrayProperty("warnings")::add);
        return Json.line(tree);
    }
}
