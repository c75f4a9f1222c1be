package dev.headroom.app.audit;

import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.ingest.writing.PortfolioWriter;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.ReportingSettings;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A figure's inputs as the files that {@code scr} takes. */
record InputFiles(Path settings, Path market, Path portfolio) {
    /** The market file has the quotes that were used: those that were held or left out are not among them. */
    static InputFiles write(AuditTrail.Sources sources, Path directory) {
        Portfolio portfolio = sources.portfolio();
        String stem = portfolio.id().replaceAll("[/\\\\\\p{Cntrl}]", "_");
        Path folder = stem.equalsIgnoreCase("market") ? directory.resolve("portfolio") : directory;
        InputFiles files = new InputFiles(
                directory.resolve("settings.yaml"), directory.resolve("market.csv"), folder.resolve(stem + ".csv"));
        List<MarketSnapshot> snapshots = new ArrayList<>();
        Settings settings = sources.settings();
        for (AuditTrail.Market market : sources.markets()) {
            MarketHistory history = market.history(sources.settings());
            List<MarketSnapshot> used = history.dates().headSet(market.asOf(), true).stream()
                    .map(date -> history.snapshot(date).orElseThrow())
                    .toList();
            snapshots.addAll(used);
            settings = used.isEmpty() ? settings : takingAll(used, settings);
        }
        Map<String, String> values = new TreeMap<>(settings.flatten());
        // The numbers are as they were on the topics, however unusual they look.
        values.put("input.unit", "percent");
        values.put("input.decimalMark", "point");
        if (portfolio.positions().isEmpty()
                || !portfolio.positions().stream().map(Position::currency).allMatch(portfolio.currency()::equals)
                || values.containsKey("capital.reportingCurrency")) {
            values.put("capital.reportingCurrency", portfolio.currency());
        }
        StringBuilder market = new StringBuilder();
        MarketFiles.write(snapshots, lines -> market.append(lines).append('\n'));
        write(files.market, market.toString());
        write(files.settings, PortfolioWriter.yaml(values));
        PortfolioWriter.files(portfolio, stem).forEach((name, text) -> write(folder.resolve(name), text));
        return files;
    }

    /** The figure that {@code scr} gives on these files. */
    Figure figure(LocalDate asOf) {
        Configuration configuration = Configuration.of(SettingsFiles.read(settings));
        Portfolio read = PortfolioFiles.read(
                        portfolio,
                        configuration.input(),
                        configuration.model().section(ReportingSettings.class).reportingCurrency())
                .portfolio();
        List<MarketSnapshot> snapshots =
                MarketFiles.read(List.of(market), configuration.input()).snapshots();
        List<MarketHistory> histories = MarketOptions.currencies(snapshots).stream()
                .map(currency -> MarketOptions.history(snapshots, currency, configuration))
                .toList();
        return Engine.figure(
                new Calibrator(configuration.model()).parameters(Pricers.scope(read), histories, asOf), read);
    }

    String command(LocalDate asOf) {
        return "headroom scr --config " + settings + " --market " + market + " --portfolio " + portfolio + " --as-of "
                + asOf;
    }

    /** A file cannot say that a person confirmed a date, so the settings do. */
    private static Settings takingAll(List<MarketSnapshot> used, Settings settings) {
        HoldSettings hold = settings.section(HoldSettings.class);
        List<HeldTick> keptOut = QuoteLedger.of(used, settings.section(CurveSettings.class), hold)
                .history()
                .keptOut(LocalDate.MAX);
        String confirmed = Stream.concat(
                        hold.confirmed().stream(), keptOut.stream().map(HeldTick::date))
                .map(MarketDate::toString)
                .collect(Collectors.joining(","));
        return keptOut.isEmpty() ? settings : takingAll(used, settings.with("market.confirmed", confirmed));
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file + "; choose another --write-inputs", e);
        }
    }
}
