package dev.headroom.streaming.text;

import dev.headroom.quant.capital.solvency.BalanceSheet;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Solvency positions as a table, with a row for each variant. A figure that is not given is an empty cell. */
public final class SolvencyCsv {
    public static final String HEADER =
            "date,undertaking,currency,variant,scr_ratio,mcr_ratio,own_funds,scr,mcr,bscr,market,assets,best_estimate,risk_margin";

    private SolvencyCsv() {}

    public static List<String> rows(SolvencyPosition position) {
        List<String> rows = new ArrayList<>();
        position.variants().forEach((variant, figures) -> {
            BalanceSheet sheet = figures.balanceSheet();
            List<@Nullable Double> numbers = Arrays.asList(
                    figures.scrRatio(),
                    figures.mcrRatio(),
                    figures.ownFunds().eligibleScr(),
                    figures.scr(),
                    figures.mcr() == null ? null : figures.mcr().total(),
                    figures.bscr(),
                    figures.market().total(),
                    sheet.assets(),
                    sheet.bestEstimate(),
                    sheet.riskMargin());
            rows.add(String.join(
                            ",",
                            position.date().toString(),
                            FigureCsv.escaped(position.name()),
                            position.currency(),
                            variant)
                    + ","
                    + numbers.stream()
                            .map(number -> number == null ? "" : FigureCsv.plain(number))
                            .collect(Collectors.joining(",")));
        });
        return rows;
    }
}
