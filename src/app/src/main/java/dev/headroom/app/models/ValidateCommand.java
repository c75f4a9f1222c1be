package dev.headroom.app.models;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.check.CheckSuite;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description =
                "Runs the model checks and reports each one: on your market, or else on a generated one. Exits 1 if any fails.")
public final class ValidateCommand implements Callable<Integer> {
    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--only", split = ",", paramLabel = "SUITE", description = "Run these suites alone.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--json", description = "Print the checks as a JSON list.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public Integer call() {
        Configuration configuration = settings.load();
        List<CheckSuite> suites = suites();
        CheckSubject subject = subject(configuration);
        List<Check> checks = new ArrayList<>();
        List<String> notRun = new ArrayList<>();
        try (Progress progress = Console.progress("Suites", suites.size())) {
            for (CheckSuite suite : suites) {
                try {
                    checks.addAll(suite.checks().apply(subject));
                } catch (BadInputException e) {
                    notRun.add(suite.name());
                    Console.warn("The " + suite.name() + " suite did not run: " + e.getMessage());
                }
                progress.step();
            }
        }
        BadInputException.require(!checks.isEmpty(), "no check could run on this market");
        long failed = checks.stream().filter(check -> !check.passed()).count();
        String summary = checks.size() + " checks: " + (failed == 0 ? "all" : checks.size() - failed) + " passed"
                + (failed == 0 ? "" : ", " + failed + " FAILED")
                + (notRun.isEmpty() ? "" : "; not run: " + String.join(", ", notRun));
        Console.out(json ? Json.line(checks) : table(checks) + "\n" + summary);
        return failed == 0 ? 0 : 1;
    }

    private List<CheckSuite> suites() {
        List<String> names = CheckSuite.all().stream().map(CheckSuite::name).toList();
        only.forEach(
                name -> BadInputException.require(names.contains(name), "--only: '%s' is not one of %s", name, names));
        return CheckSuite.all().stream()
                .filter(suite -> only.isEmpty() || only.contains(suite.name()))
                .toList();
    }

    private CheckSubject subject(Configuration configuration) {
        Settings model = configuration.model();
        if (market.given()) {
            MarketsInFiles markets = MarketsInFiles.read(market, configuration);
            return new CheckSubject(markets.requiredHome(), asOf.in(markets.requiredHome()), model, markets.all());
        }
        Console.note("Checking on the demo's generated market; --market checks on yours.");
        MarketHistory history = MarketHistory.of(DemoMarket.snapshots(), model.section(CurveSettings.class));
        return new CheckSubject(history, asOf.in(history), model);
    }

    private static String table(List<Check> checks) {
        StringBuilder table = new StringBuilder();
        for (String group : checks.stream().map(Check::group).distinct().toList()) {
            List<Check> rows =
                    checks.stream().filter(check -> check.group().equals(group)).toList();
            int width =
                    rows.stream().mapToInt(check -> check.name().length()).max().orElse(0);
            String layout = "  %-4s  %-" + width + "s %12s %12s %12s %12s  %s";
            table.append(group).append('\n');
            append(table, layout, "", "", "computed", "expected", "tolerance", "std. error", "");
            for (Check check : rows) {
                Double error = check.standardError();
                append(
                        table,
                        layout,
                        check.passed() ? "ok" : "FAIL",
                        check.name(),
                        digits(check.value(), 6),
                        digits(check.expected(), 6),
                        digits(check.tolerance(), 2),
                        error == null ? "" : digits(error, 2),
                        check.note());
            }
            table.append('\n');
        }
        return table.toString().stripTrailing() + "\n";
    }

    private static void append(StringBuilder table, String layout, Object... cells) {
        table.append(String.format(Locale.ROOT, layout, cells).stripTrailing()).append('\n');
    }

    private static String digits(double number, int significant) {
        return number == 0 ? "0" : String.format(Locale.ROOT, "%." + significant + "g", number);
    }
}
