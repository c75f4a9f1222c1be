package dev.headroom.app.solvency;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.capital.solvency.Sensitivity;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code what-if --undertaking} prints: the position, and the same after each of some changes. */
public final class SensitivityTable {
    /** The form that {@code --json} gives. */
    public record Sensitivities(SolvencyPosition before, List<After> sensitivities) {}

    public record After(
            String name,
            SolvencyPosition.UnderBothRules standardFormula,
            SolvencyPosition.@Nullable UnderBothRules internalModel) {}

    private SensitivityTable() {}

    /** Prints the table of one change or, without one, of those that insurers publish. */
    public static void print(
            UndertakingFile file,
            @Nullable WhatIf change,
            MarketOptions market,
            AsOfOption asOf,
            Configuration configuration,
            boolean json) {
        SolvencyInputs inputs =
                SolvencyInputs.read(file, market, asOf, configuration, change == null ? List.of() : change.trades());
        List<Sensitivity> changes =
                change == null ? Sensitivity.PUBLISHED : List.of(new Sensitivity("After the change", change, false));
        SolvencyPosition before = inputs.position();
        Map<String, SolvencyPosition> after = new LinkedHashMap<>();
        try (Progress progress = Console.progress("Sensitivities", changes.size())) {
            for (Sensitivity sensitivity : changes) {
                after.put(
                        sensitivity.name(), sensitivity.position(inputs.undertaking(), inputs.book(), inputs.market()));
                progress.step();
            }
        }
        before.warnings().forEach(Console::warn);
        List<After> rows = after.entrySet().stream()
                .map(row -> new After(
                        row.getKey(),
                        row.getValue().standardFormula(),
                        row.getValue().internalModel()))
                .toList();
        Console.out(json ? Json.line(new Sensitivities(before, rows)) : SolvencyText.sensitivities(before, after));
    }
}
