package dev.headroom.ingest.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.quant.Records;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioWriterTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"holdings.csv", "life-insurer.csv", "portfolio.csv", "whole-insurer.csv"})
    void anExampleReadsBackAsTheSamePositions(String name) throws IOException {
        assertReadsBack(read(SharedData.projectRoot().resolve("examples").resolve(name)));
    }

    @Test
    void soDoEveryColumnAndFundsWithinFunds() throws IOException {
        Files.writeString(directory.resolve("inner.csv"), "id,type,currency,market_value\nS,equity,USD,5\n");
        Files.writeString(
                directory.resolve("outer.csv"),
                "id,type,currency,market_value,terms\nI,fund,USD,,inner.csv\nP,property,USD,7.125,\n");
        Path file = Files.writeString(directory.resolve("all.csv"), """
                id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,price,day_count,effective_date,sector,country,first_coupon_date,last_coupon_date,end_of_month,redemptions,calls,recoverable,market_value,value_date,index,base_index,fixing_pct,float_frequency,option_type,strike,terms
                B,bond,"Bolt; ""Nut"", Inc",BBB,EUR,1234.567,4.125,2,2031-06-30,98.125,30/360,2021-03-15,energy,,2021-12-31,2030-12-31,true,2029-06-30:20 2030-06-30:20,2028-06-30:101.5,,,,,,,,,,
                D,bond,Gone,CC,EUR,1000,0,0,3y,,,,,,,,,,,400,,,,,,,,,
                E,equity,,,EUR,,,,,,,,,,,,,,,,-250.125,2020-01-31,shares,,,,,,
                F,fund,,,USD,,,,,,,,,,,,,,,,1000,,,,,,,,outer.csv
                G,inflation-bond,Italy,GOV,EUR,1000,1,2,10y,,,,,IT,,,,,,,,,cpi,104.375,,,,,
                O,swaption,Bank,A,EUR,1000,3,1,15y,,,5y,,,,,,,,,,,,,,4,payer,,
                W,swap,Bank,A,EUR,-1000,3,1,2034-01-31,,,,,,,,,,,,,,,,2.125,,,,
                X,fx-forward,Bank,A,EUR,1000,,,1y,,,,,,,,,,,,,,USD,,,,,0.915,
                """);
        Portfolio portfolio = read(file);

        assertReadsBack(portfolio);
        assertThat(Records.components(Position.class))
                .as("a new component needs a column, and a value in this file")
                .filteredOn(component -> !List.of("terms", "stated").contains(component.getName()))
                .allMatch(component -> portfolio.positions().stream()
                                .map(position -> String.valueOf(Records.get(position, component)))
                                .distinct()
                                .count()
                        > 1);
    }

    @Test
    void anIdMayLookLikeAFootnote() throws IOException {
        assertReadsBack(new Portfolio(
                "p",
                "EUR",
                List.of(Position.cash("* collateral", "EUR", 5).toBuilder()
                        .issuer("Bank")
                        .build())));
    }

    @Test
    void settingsReadBackAsTheSameTexts() throws IOException {
        Map<String, String> values = Map.of(
                "a.b",
                "0.10",
                "list",
                "1y,2y",
                "none",
                "",
                "word",
                "null",
                "records",
                "{factor: EUR/fx/USD, note: \"a: b\"}");

        assertThat(SettingsFiles.read(
                        Files.writeString(directory.resolve("settings.yaml"), PortfolioWriter.yaml(values))))
                .isEqualTo(values);
    }

    private void assertReadsBack(Portfolio portfolio) throws IOException {
        for (Map.Entry<String, String> file :
                PortfolioWriter.files(portfolio, "written").entrySet()) {
            Files.writeString(directory.resolve(file.getKey()), file.getValue());
        }

        assertThat(valued(read(directory.resolve("written.csv"))))
                .isNotEmpty()
                .containsExactlyElementsOf(valued(portfolio));
    }

    /** The value that a file states is only reconciled, and bears on no figure. */
    private static List<Position> valued(Portfolio portfolio) {
        return portfolio.positions().stream()
                .map(position -> position.toBuilder().stated(null).build())
                .toList();
    }

    private static Portfolio read(Path file) {
        return PortfolioFiles.read(file, InputSettings.DEFAULTS.with("decimalMark", "point"), "EUR")
                .portfolio();
    }
}
