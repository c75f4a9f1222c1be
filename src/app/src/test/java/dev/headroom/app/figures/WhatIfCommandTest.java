package dev.headroom.app.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.synthetic.DemoMarket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfCommandTest {
    @TempDir
    Path folder;

    @Test
    void theFigureBeforeIsThatOfScrAndAWideningLowersNetAssets() {
        JsonNode both =
                run("what-if", "--widen-bp", 100, "--shift-bp", -50, "--json").json();

        assertThat(both.get("before")).isEqualTo(run("scr", "--json").json());
        assertThat(both.at("/after/value").asDouble())
                .isCloseTo(both.at("/before/value").asDouble() * Math.exp(-0.005 * 5), withinPercentage(1e-8));
    }

    @Test
    void aTradeAndADowngradeArePrintedSideBySide() {
        Path trade = TestFiles.portfolio(folder.resolve("trade.csv"), "N,bond,Other,A,EUR,200000,4,1,9y");

        Cli.Result result = run("what-if", "--trade", trade, "--downgrade", "Firm", "--grades", 2);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .contains("before", "after", "Standard formula from 2027")
                .doesNotContain("Solvency ratio");
    }

    @Test
    void noChangeOrAnUnknownIssuerIsBadInput() {
        assertThat(run("what-if"))
                .matches(result -> result.status() == 2 && result.err().contains("--shift-bp"));
        assertThat(run("what-if", "--downgrade", "Frim"))
                .matches(result -> result.status() == 2 && result.err().contains("'Frim'"));
    }

    private Cli.Result run(String command, Object... more) {
        Path market = TestFiles.market(
                folder.resolve("market.csv"), DemoMarket.snapshots().subList(0, 40));
        Path portfolio = TestFiles.portfolio(folder.resolve("fund.csv"), "C,bond,Firm,BBB,EUR,500000,0,0,1825d");
        List<Object> arguments =
                new ArrayList<>(List.of(command, "--market", market, "--portfolio", portfolio, "--scenarios", 2000));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }
}
