package dev.headroom.app.solvency;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.options.UndertakingOptions;
import dev.headroom.app.templates.TemplateFiles;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solvency",
        description = "An undertaking's SCR, MCR, own funds and ratios on one date, without a broker.")
public final class SolvencyCommand implements Runnable {
    @Option(names = "--undertaking", required = true, paramLabel = "FILE", description = "The undertaking, in YAML.")
    private Path undertaking = Path.of("");

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--json", description = "Print the position as JSON.")
    private boolean json;

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Write the standard formula's reporting templates there, as current.xlsx and from2027.xlsx.")
    private @Nullable Path templates;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        SolvencyInputs inputs = SolvencyInputs.read(
                UndertakingOptions.read(undertaking, configuration), market, asOf, configuration, List.of());
        SolvencyPosition position = inputs.position();
        if (templates != null) {
            TemplateFiles.write(templates, inputs.undertaking(), position);
        }
        position.warnings().forEach(Console::warn);
        Console.out(json ? Json.line(position) : SolvencyText.full(position));
    }
}
