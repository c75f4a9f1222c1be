package dev.headroom.app.figures;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Inputs;
import dev.headroom.app.options.LiabilityOptions;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.engine.PriceList;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "price",
        description = "Each position's value, accrued interest and rate sensitivity, from one date's market.")
public final class PriceCommand implements Runnable {
    /** Further digits of an amount are rounding. */
    private static final MathContext DIGITS = new MathContext(14);

    private static final int DECIMALS = 8;

    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Option(names = "--portfolio", required = true, paramLabel = "FILE", description = "The holdings.")
    private Path portfolio = Path.of("");

    @Mixin
    private final LiabilityOptions liabilities = new LiabilityOptions();

    @Mixin
    private final AsOfOption asOf = new AsOfOption();

    @Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Inputs inputs = Inputs.read(market, portfolio, liabilities, configuration);
        PriceList prices = PriceList.of(inputs.parameters(asOf, configuration.model()), inputs.portfolio());
        prices.warnings().forEach(Console::warn);
        Console.out(json ? Json.line(prices) : csv(prices));
    }

    private static String csv(PriceList prices) {
        return Stream.concat(
                        Stream.of("id,value,accrued,dv01"),
                        prices.positions().stream()
                                .map(line -> String.join(
                                        ",",
                                        FigureCsv.escaped(line.id()),
                                        amount(line.value()),
                                        amount(line.accrued()),
                                        amount(line.dv01()))))
                .collect(Collectors.joining("\n"));
    }

    private static String amount(double value) {
        return new BigDecimal(value, DIGITS)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
